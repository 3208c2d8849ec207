// One line of an LP's general form, which opens into this instance's rows.
import { useEffect, useRef, useState } from 'preact/hooks';
import { counted, grouped, shortened, type Instance } from '#redblue';
import { Formula, WithFormulas } from '../Formula.tsx';
import { decimal, RELATIONS } from '../names.ts';
import type { Line } from './forms.ts';
import { nodeOf } from './point.ts';
import { sumOf, type Term, type WrittenRow } from './rows.ts';

const ROWS_AT_ONCE = 40;
const MOST_TERMS = 12;
const LONGEST_NAME = 18;

interface FamilyProps {
  line: Line;
  instance: Instance;
  rows: WrittenRow[];
  startsOpen: boolean;
  onPoint(row: WrittenRow | undefined): void;
}

export function Family({ line, instance, rows, startsOpen, onPoint }: FamilyProps) {
  const [open, setOpen] = useState(startsOpen);
  const [most, setMost] = useState(ROWS_AT_ONCE);
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => void (startsOpen && item.current!.scrollIntoView({ block: 'nearest' })), []);
  const tight = rows.filter((row) => row.tight).length;
  return (
    <li class="lp-family" ref={item} data-family={line.family}>
      <span class="lp-number">({line.number})</span>
      <Formula tex={line.tex} />
      <p class="hint">
        <WithFormulas text={line.meaning} />{' '}
        {rows.length > 0 && (
          <button class="lp-opener" aria-expanded={open} onClick={() => setOpen(!open)}>
            {counted(rows.length, 'row')}, {grouped(tight)} tight
          </button>
        )}
      </p>
      {open && rows.length > 0 && (
        <div
          class="lp-rows"
          onPointerLeave={({ pointerType }) => pointerType === 'mouse' && onPoint(undefined)}
        >
          {rows.slice(0, most).map((row) => (
            <button
              class="lp-row"
              data-tight={row.tight}
              onPointerEnter={() => onPoint(row)}
              onFocus={() => onPoint(row)}
              onBlur={() => onPoint(undefined)}
            >
              <span>
                <Side terms={row.left} instance={instance} /> {RELATIONS[row.relation]}{' '}
                <Side terms={row.right} instance={instance} />
              </span>
              <span class="lp-values">
                {decimal(sumOf(row.left))} {row.tight ? '=' : RELATIONS[row.relation]}{' '}
                {decimal(sumOf(row.right))}
                {row.tight && <b> tight</b>}
              </span>
            </button>
          ))}
          {rows.length > most && <button onClick={() => setMost(most + ROWS_AT_ONCE)}>More rows</button>}
        </div>
      )}
    </li>
  );
}

function Side({ terms, instance }: { terms: Term[]; instance: Instance }) {
  if (terms.length === 0) return <>0</>;
  return (
    <>
      {terms.slice(0, MOST_TERMS).map((term, i) => (
        <>
          {i > 0 && ' + '}
          <Product term={term} instance={instance} />
        </>
      ))}
      {terms.length > MOST_TERMS && ` + ${grouped(terms.length - MOST_TERMS)} more`}
    </>
  );
}

// Not typeset, because the names are the user's.
function Product({ term: { coefficient, unknown }, instance }: { term: Term; instance: Instance }) {
  if (!unknown) return <>{decimal(coefficient)}</>;
  const { symbol, index, blue, hat } = unknown;
  const name = (node: number) => shortened(nodeOf(instance, symbol, node).name, LONGEST_NAME);
  return (
    <>
      {coefficient !== 1 && decimal(coefficient)}
      <i>{`${symbol[0]}${hat ? '\u0302' : ''}`.normalize()}</i>
      <sub>
        {name(index)}
        {blue !== undefined && ` → ${name(blue)}`}
      </sub>
    </>
  );
}
