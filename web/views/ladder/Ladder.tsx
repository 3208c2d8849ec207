// An instance's lower bounds from the plain LP up to the optimum, as they are computed.
import './ladder.css';
import { useState } from 'preact/hooks';
import {
  describeOptimum,
  describeRung,
  grouped,
  RUNGS,
  type Instance,
  type Ladder as Values,
} from '#redblue';
import { formatSeconds } from '../../ui/seconds.ts';
import { useClimb } from './use-climb.ts';

const FIRST_SECONDS = 10;
const LONGER_SECONDS = 120;

export function Ladder({ instance }: { instance: Instance }) {
  const [attempt, setAttempt] = useState({ timeLimit: FIRST_SECONDS });
  const { state, ladder, error, stop } = useClimb(instance, attempt);
  if (ladder?.reason !== undefined) return <p>This instance has no answer, so there is nothing to bound.</p>;
  const wantsLonger = ladder?.stoppedEarly && attempt.timeLimit < LONGER_SECONDS;
  return (
    <div class="ladder stack" role="group" aria-label="Ladder of relaxations">
      {ladder && <Rungs ladder={ladder} stopped={state === 'stopped'} />}
      <div class="row">
        {state === 'running' ? (
          <>
            <progress
              aria-label="Time used"
              {...(ladder && { value: ladder.seconds })}
              max={attempt.timeLimit}
            />
            <button onClick={stop}>Stop the ladder</button>
          </>
        ) : (
          <p class="hint" role="status">
            {state === 'stopped' ? 'Stopped. ' : ''}
            {ladder &&
              `Measured on these ${grouped(ladder.nodes)} gates and variables, in ${formatSeconds(ladder.seconds)}. No answer costs less than any rung.`}
          </p>
        )}
        {state === 'stopped' && <button onClick={() => setAttempt({ ...attempt })}>Climb again</button>}
        {state === 'finished' && wantsLonger && (
          <button onClick={() => setAttempt({ timeLimit: LONGER_SECONDS })}>Allow {LONGER_SECONDS} s</button>
        )}
      </div>
      {ladder?.warnings.map((warning) => (
        <p class="warning">{warning}</p>
      ))}
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}

function Rungs({ ladder, stopped }: { ladder: Values; stopped: boolean }) {
  const rows = RUNGS.map(({ name, title }) => {
    const rung = ladder.rungs[name];
    const { value, note } = describeRung(rung);
    const height = rung.state === 'waiting' || rung.state === 'too-large' ? 0 : rung.bound;
    return { title, value, height, note: stopped && rung.state === 'working' ? 'stopped' : note };
  });
  const top = ladder.cost ?? 0;
  return (
    <ol class="ladder-rungs" reversed>
      {[{ title: 'Optimum', height: top, ...describeOptimum(ladder) }, ...rows.reverse()].map(
        ({ title, value, note, height }) => (
          <li key={title}>
            <span>
              {title} {note && <span class="hint">({note})</span>}
            </span>{' '}
            <b>{value}</b>
            <span class="ladder-track">
              <span style={{ width: `${top > 0 ? (100 * height) / top : 0}%` }} />
            </span>
          </li>
        ),
      )}
    </ol>
  );
}
