import type { Instance } from '../../wasm/src/instance.ts';
import type { Result } from '../../wasm/src/result.ts';
import { Picture } from '../picture/Picture.tsx';

export interface StepThroughProps {
  instance: Instance;
  result: Result;
  /** Counted from 0. A number past the end stands for the last step. */
  step: number;
  onStep(step: number): void;
  onReplay(cell: { guess: number; scale: number }): void;
  onOpenInstance(instance: Instance): void;
  layout: 'full' | 'presenter' | 'compact';
}

export function StepThrough({ instance, result, step, onStep }: StepThroughProps) {
  const trace = result.trace ?? [];
  const at = Math.min(step, trace.length - 1);
  const on = (names: string[] = []) => new Map(names.map((name) => [name, { state: 'on' as const }]));
  return (
    <section class="steps">
      <Picture
        instance={instance}
        marks={{ set: on(result.solution?.sets), variable: on(result.solution?.variables) }}
      />
      <button disabled={at <= 0} onClick={() => onStep(at - 1)}>
        Previous step
      </button>
      <button disabled={at >= trace.length - 1} onClick={() => onStep(at + 1)}>
        Next step
      </button>
      <p data-testid="step">
        Step {at + 1}: {trace[at]?.kind}
      </p>
    </section>
  );
}
