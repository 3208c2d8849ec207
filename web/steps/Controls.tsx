// Back, forward, play and the timeline, with their keys.
import './controls.css';
import { signal } from '@preact/signals';
import { useEffect, useState } from 'preact/hooks';
import type { Step } from '#redblue';
import { Icon, type IconName } from '../ui/Icon.tsx';
import { useStepKeys } from './step-keys.ts';

const SPEEDS = [0.5, 1, 2, 4, 10];
const MS_PER_STEP = 2000;
const MOST_TICKS = 60;
/** Each of these starts a round, and has a tick on the timeline. */
const ROUND_STARTS = new Set<Step['kind']>(['candidates', 'guess-delta', 'cutting-lp', 'reduction']);

const speed = signal(1);

interface ControlsProps {
  trace: Step[];
  position: number;
  /** A presenter's remote control sends Page Up and Page Down. */
  pageKeys: boolean;
  onStep(step: number): void;
}

export function Controls({ trace, position, pageKeys, onStep }: ControlsProps) {
  const last = trace.length - 1;
  const [playing, setPlaying] = useState(false);
  const go = (target: number) => {
    setPlaying(false);
    onStep(Math.max(0, Math.min(last, target)));
  };
  const togglePlay = () => {
    if (!playing && position === last) onStep(0);
    setPlaying(!playing);
  };

  useEffect(() => {
    if (!playing) return;
    if (position === last) return setPlaying(false);
    const timer = setTimeout(() => onStep(position + 1), MS_PER_STEP / speed.value);
    return () => clearTimeout(timer);
  }, [playing, position, speed.value]);

  useStepKeys((direction) => go(position + direction), { remote: pageKeys });

  return (
    <div class="steps-controls" role="group" aria-label="Steps">
      <Control icon="first" label="Back to the start" off={position === 0} onClick={() => go(0)} />
      <Control icon="back" label="Previous step" off={position === 0} onClick={() => go(position - 1)} />
      <Control
        icon={playing ? 'pause' : 'play'}
        label={playing ? 'Pause' : 'Play'}
        off={last === 0}
        onClick={togglePlay}
      />
      <Control icon="forward" label="Next step" off={position === last} onClick={() => go(position + 1)} />
      <Timeline trace={trace} position={position} onStep={go} />
      <select
        aria-label="Speed"
        value={speed.value}
        onChange={({ currentTarget }) => (speed.value = Number(currentTarget.value))}
      >
        {SPEEDS.map((factor) => (
          <option value={factor}>{factor}×</option>
        ))}
      </select>
    </div>
  );
}

/** Not `disabled`, which would take the keyboard's focus away at either end. */
function Control({
  icon,
  label,
  off,
  onClick,
}: {
  icon: IconName;
  label: string;
  off: boolean;
  onClick(): void;
}) {
  return (
    <button
      class="icon-button"
      aria-label={label}
      title={label}
      aria-disabled={off}
      onClick={off ? undefined : onClick}
    >
      <Icon name={icon} />
    </button>
  );
}

function Timeline({ trace, position, onStep }: Omit<ControlsProps, 'pageKeys'>) {
  const last = trace.length - 1;
  const starts = [...trace.keys()].filter((at) => ROUND_STARTS.has(trace[at]!.kind));
  const ticks = starts.filter((at) => trace[at]!.level === trace[starts[0]!]!.level);
  return (
    <div class="steps-timeline">
      <input
        type="range"
        aria-label="Timeline"
        aria-valuetext={`Step ${position + 1} of ${last + 1}`}
        min={0}
        max={last}
        value={position}
        onInput={({ currentTarget }) => onStep(currentTarget.valueAsNumber)}
      />
      <div aria-hidden="true">
        {ticks.length <= MOST_TICKS && ticks.map((at) => <i style={{ left: `${(100 * at) / last}%` }} />)}
      </div>
    </div>
  );
}
