// What the proof needs at a step, with this run's numbers.
import './proofs.css';
import { grouped, type Inequality } from '#redblue';
import { Formula, WithFormulas } from '../Formula.tsx';
import { decimal, RELATIONS } from '../names.ts';
import { STATEMENTS } from './statements.ts';

const figure = (value: number) => (value >= 1000 ? grouped(Math.round(value)) : decimal(value));

function verdictOn({ held, hypothesesHold, assumes }: Inequality): string {
  if (held) return 'holds';
  if (!hypothesesHold) return 'fails, and the proof does not promise it here';
  if (!assumes) return 'fails';
  return assumes === 'guess' ? 'fails, so the guess of OPT is too low' : 'fails, as a draw was unlucky';
}

export function Inequalities({ inequalities }: { inequalities: Inequality[] }) {
  return (
    <ul class="inequalities" aria-label="What the proof needs">
      {inequalities.map((inequality) => {
        const { name, left, relation, right, held, part } = inequality;
        const [source, measured, bound] = STATEMENTS[name];
        return (
          <li data-held={held}>
            <p>
              <WithFormulas text={measured} /> {RELATIONS[relation]} <Formula tex={bound} />
            </p>
            <p class="hint">
              <b>
                {figure(left)} {RELATIONS[relation]} {figure(right)}
              </b>{' '}
              {verdictOn(inequality)} · {source}
              {part !== undefined && `, class ${part + 1}`}
            </p>
          </li>
        );
      })}
    </ul>
  );
}
