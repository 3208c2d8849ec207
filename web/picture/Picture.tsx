import type { Instance } from '../../wasm/src/instance.ts';
import type { Marks, NodeKind } from './marks.ts';

export interface PictureProps {
  instance: Instance;
  marks?: Marks;
  onPick?(kind: NodeKind, name: string): void;
}

export function Picture({ instance, marks = {}, onPick }: PictureProps) {
  const kind = instance.problem === 'mmsa' ? 'variable' : 'set';
  const names = instance.problem === 'mmsa' ? instance.variables : instance.sets.map(({ name }) => name);
  return (
    <div>
      {names.slice(0, 100).map((name) => (
        <button aria-pressed={marks[kind]?.get(name)?.state === 'on'} onClick={() => onPick?.(kind, name)}>
          {name}
        </button>
      ))}
    </div>
  );
}
