import { useEffect, useState } from 'preact/hooks';
import { costBoundText, costText, hasProbabilities } from '#redblue';
import { options, progress } from '../../../state/run.ts';
import { instance } from '../../../state/work.ts';
import { BoundsChart } from './BoundsChart.tsx';

const TICK_MS = 200;

interface RunProgressProps {
  started: number;
  charted?: boolean;
  /** The best cost stands elsewhere, and there is room for only one sentence. */
  brief?: boolean;
}

export function RunProgress({ started, charted, brief }: RunProgressProps) {
  const [now, setNow] = useState(started);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.max(0, now - started) / 1000;
  const { algorithm, timeLimit } = options.value;
  const { cost, lowerBound = 0 } = progress.value.at(-1) ?? {};
  const solving = instance.value!;
  const beats = hasProbabilities(solving) ? 'is likelier than' : 'costs less than';
  const best =
    cost === undefined
      ? 'Looking for a first answer…'
      : brief
        ? `Still searching: ${seconds.toFixed(1)} s of at most ${timeLimit} s.`
        : `Best so far: ${costText(solving, cost)}.`;
  const sentence = (
    <p class="sentence">
      {best}{' '}
      {lowerBound > 0 && (
        <span>
          None {beats} {costBoundText(solving, lowerBound)}.
        </span>
      )}
    </p>
  );
  if (brief) return sentence;
  return (
    <>
      {sentence}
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
