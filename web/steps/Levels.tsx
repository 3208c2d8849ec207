// Lemma 4.1's recursion as levels to open, each with its cuts.
import { counted, type Step } from '#redblue';
import { openersOf, stepsOfKind, type Call, type Walk } from './calls.ts';

interface LevelsProps {
  walk: Walk;
  position: number;
  onStep(step: number): void;
}

export function Levels(props: LevelsProps) {
  const first = stepsOfKind(props.walk, 'recurse')[0];
  if (!first) return null;
  return (
    <nav class="steps-levels" aria-label="Levels of the recursion">
      <h2>Levels</h2>
      <Level
        {...props}
        call={props.walk.calls[first[0]]!}
        path={[...openersOf(props.walk, props.position), props.position]}
      />
    </nav>
  );
}

function labelOf(step: Step): string | undefined {
  if (step.kind === 'cut')
    return `Cut: Σx ≥ ${step.least} on ${counted(step.gates.length, 'gate')}${step.violated ? '' : ', not added'}`;
  if (step.kind === 'oracle-answer')
    return `|U| = ${step.gates.length}, ${step.accepted ? 'accepted' : 'too large'}`;
  if (step.kind === 'accept-at-once') return `|U| = ${step.gates.length}, accepted at once`;
  if (step.kind === 'guess-delta') return `Algorithm 2, round ${step.round}`;
  return undefined;
}

function Level({ call, path, ...props }: LevelsProps & { call: Call; path: number[] }) {
  const { walk, position, onStep } = props;
  const entries = call.positions.map((at) => {
    const step = walk.trace[at]!;
    const inner = walk.calls[at + 1];
    if (step.kind === 'recurse' && inner?.parent?.position === at) {
      return (
        <details key={at} open={path.includes(at)}>
          <summary>
            Depth {step.depth}, size {step.size}
          </summary>
          <Level {...props} call={inner} path={path} />
        </details>
      );
    }
    const label = labelOf(step);
    return (
      label && (
        <button
          key={at}
          class="quiet"
          aria-current={at === position ? 'step' : undefined}
          onClick={() => onStep(at)}
        >
          {label}
        </button>
      )
    );
  });
  return <div>{entries}</div>;
}
