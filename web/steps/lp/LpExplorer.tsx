// The LP of a step beside the picture of its point. It takes the place of the scene and the notes.
import './lp.css';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Instance } from '#redblue';
import type { Marks, NodeKind } from '../../picture/marks.ts';
import { Picture } from '../../picture/Picture.tsx';
import { download } from '../../ui/download.ts';
import { IconButton } from '../../ui/Icon.tsx';
import type { PaperLpStep } from '../calls.ts';
import { WithFormulas } from '../Formula.tsx';
import { decimal, nameIn, namesOf } from '../names.ts';
import { exploring, type Exploring } from './exploring.ts';
import { Family } from './Family.tsx';
import { FORMS } from './forms.ts';
import { chanceOf, conditionsOf, nodesOfRow, withFocus, withPoint } from './point.ts';
import { writeRow, type WrittenRow } from './rows.ts';

interface LpExplorerProps extends Exploring {
  instance: Instance;
  step: PaperLpStep;
  /** Of the step that the visitor stands at. */
  marks: Marks;
}

const CONDITIONS: NodeKind[] = ['gate', 'variable'];

const close = () => void (exploring.value = undefined);

export function LpExplorer({ instance, step, marks, showsRows, family }: LpExplorerProps) {
  const [picked, setPicked] = useState<number>();
  const [pointed, setPointed] = useState<WrittenRow>();
  const given = conditionsOf(step).some((each) => each.given === picked) ? picked : undefined;
  const point = useMemo(() => withPoint(marks, instance, step, given), [marks, step, given]);
  const shown = useMemo(
    () => (pointed ? withFocus(point, nodesOfRow(instance, pointed)) : point),
    [point, pointed],
  );
  const isLifted = step.kind === 'lifted-lp';
  const pick = (node: number | undefined) => {
    setPointed(undefined);
    setPicked(node === picked ? undefined : node);
  };
  return (
    <>
      <div class="steps-scene">
        <div class="steps-view">
          {isLifted && <Condition {...{ instance, step, picked, given }} onPick={pick} />}
          <Picture
            instance={instance}
            marks={shown}
            picks={CONDITIONS}
            onPick={isLifted ? (_, name) => pick(namesOf(instance, 'node').indexOf(name)) : undefined}
          />
        </div>
      </div>
      {showsRows && <Rows {...{ instance, step, given, family }} onPoint={setPointed} />}
    </>
  );
}

interface Subject {
  instance: Instance;
  step: PaperLpStep;
  given?: number;
}

function Condition(props: Subject & { picked?: number; onPick(node: number | undefined): void }) {
  const { instance, step, given, onPick } = props;
  const conditions = conditionsOf(step);
  return (
    <div class="lp-condition">
      {conditions.length > 0 && (
        <select
          aria-label="Condition on"
          value={given ?? ''}
          onChange={({ currentTarget: { value } }) => onPick(value === '' ? undefined : Number(value))}
        >
          <option value="">Plain values</option>
          {conditions.map((each) => (
            <option value={each.given}>Given {nameIn(instance, 'node', each.given)}</option>
          ))}
        </select>
      )}
      <p class="hint" role="status">
        {describeCondition(props)}
      </p>
    </div>
  );
}

function describeCondition({ instance, step, picked, given }: Subject & { picked?: number }): string {
  if (step.kind !== 'lifted-lp' || step.outcome !== 'lifted') {
    return 'outcome' in step && step.outcome === 'product'
      ? 'This point’s x and w are whole numbers, so conditioning would change nothing.'
      : 'The lift was too large to solve, so there are no conditioned values.';
  }
  if (picked === undefined) return 'Click an AND gate or a variable, to suppose that it is true.';
  const [name, chance] = [nameIn(instance, 'node', picked), chanceOf(step, picked)];
  if (chance === 0) return `${name} has the value 0, so nothing can be conditioned on it.`;
  if (given === undefined) return 'The lift conditions only on AND gates and variables.';
  return instance.problem === 'mmsa' && given < instance.variables.length
    ? `Given ${name}, whose plain value is ${decimal(chance)}. These values meet every row too.`
    : `Given ${name}, whose plain value is ${decimal(chance)}. Only its red gates and the variables have values.`;
}

function Rows(props: Subject & Pick<Exploring, 'family'> & { onPoint(row: WrittenRow | undefined): void }) {
  const { instance, step, given, family, onPoint } = props;
  const { title, unknowns, lines } = FORMS[step.kind];
  const { lp: text, lpRows = [], lpColumns } = step;
  useEffect(() => {
    const closeAtEscape = ({ key, defaultPrevented }: KeyboardEvent) =>
      key === 'Escape' && !defaultPrevented && close();
    addEventListener('keydown', closeAtEscape);
    return () => removeEventListener('keydown', closeAtEscape);
  }, []);
  const rowsByLine = useMemo(() => {
    const chance = given === undefined ? 1 : chanceOf(step, given);
    return lines.map((line) =>
      lpRows
        .filter((row) => row.family === line.family && row.given === given)
        .map((row) => writeRow(row, lpColumns ?? [], chance)),
    );
  }, [step, given]);
  return (
    <div class="lp-explorer">
      <div class="heading-row">
        <h2>
          {title}
          {given !== undefined && `, given ${nameIn(instance, 'node', given)}`}
        </h2>
        {text !== undefined && (
          <IconButton
            icon="download"
            label="Download the LP"
            onClick={() => download(`${step.kind}.lp`, text)}
          />
        )}
        <IconButton icon="close" label="Close the LP" onClick={close} />
      </div>
      <div class="lp-form" role="group" aria-label="The LP of this step" tabIndex={0}>
        <p class="hint">
          <WithFormulas text={unknowns} />
        </p>
        {!lpColumns && <p class="warning">The trace is too long to keep this LP’s rows.</p>}
        <ol>
          {lines.map((line, i) => (
            <Family
              key={`${line.tex} ${family}`}
              {...{ line, instance, onPoint }}
              rows={rowsByLine[i]!}
              startsOpen={family !== undefined && line.family === family}
            />
          ))}
        </ol>
        <p class="hint">A tight row holds with equality. A row that the others imply is left out.</p>
      </div>
    </div>
  );
}
