import { useEffect, useState } from 'preact/hooks';
import { options, progress } from '../../../state/run.ts';
import { BoundsChart } from './BoundsChart.tsx';

const TICK_MS = 200;

export function RunProgress({ started, charted }: { started: number; charted: boolean }) {
  const [now, setNow] = useState(started);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.max(0, now - started) / 1000;
  const { algorithm, timeLimit } = options.value;
  const { cost, lowerBound = 0 } = progress.value.at(-1) ?? {};
  return (
    <>
      <p class="sentence">
        {cost === undefined ? 'Looking for a first answer…' : `Best so far: ${cost}.`}{' '}
        {lowerBound > 0 && <span>None costs less than {lowerBound}.</span>}
      </p>
      <label class="field">
        <span>
          {algorithm}: {seconds.toFixed(1)} s of at most {timeLimit} s
        </span>
        <progress value={seconds} max={timeLimit} />
      </label>
      {charted && <BoundsChart points={progress.value} seconds={seconds} />}
    </>
  );
}
