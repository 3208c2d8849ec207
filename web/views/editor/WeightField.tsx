import { catalog } from '../../state/catalog.ts';
import { NumberField } from '../../ui/NumberField.tsx';
import type { Draft } from './draft.ts';
import { weighed, weightOf, type Item, type SetSystem } from './edits.ts';

/** For the selected item, if the problem puts a price on it. */
export function WeightField({ draft: { shown, commit }, item }: { draft: Draft<SetSystem>; item: Item }) {
  const weight = weightOf(shown, item);
  if (weight === undefined) return null;
  return (
    <NumberField
      key={item.kind + item.name}
      label="Weight"
      value={weight}
      min={0}
      max={catalog.value?.limits.weight ?? Infinity}
      integer={false}
      onChange={(next) => commit(weighed(shown, item, next))}
    />
  );
}
