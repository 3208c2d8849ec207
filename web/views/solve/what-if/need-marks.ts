// The needs that prove a bound, as marks on the picture.
import type { Instance, Need } from '#redblue';
import type { Marks, NodeKind } from '../../../picture/marks.ts';

/** Everything of a need bears its number. The `stressed` one is in focus too. */
export function withNeeds(
  instance: Instance,
  marks: Marks,
  needs: Need[],
  stressed: number | 'all' | 'none',
): Marks {
  const [paidKind, ownerKind] =
    instance.problem === 'mmsa' ? (['variable', 'gate'] as const) : (['red', 'blue'] as const);
  const own = {
    [paidKind]: new Map(marks[paidKind]),
    [ownerKind]: new Map(marks[ownerKind]),
    set: new Map(marks.set),
  };
  needs.forEach(({ of, paid, missed, sets }, index) => {
    const stress = (stressed === 'all' || stressed === index) && { focus: true, meaning: 'in a need' };
    const number = (kind: NodeKind, names: string[]) => {
      for (const name of new Set(names)) {
        const old = own[kind]!.get(name);
        // One gate or blue element may ask for several needs.
        const badge = old?.badge ? `${old.badge}, ${index + 1}` : String(index + 1);
        own[kind]!.set(name, { ...old, badge, ...stress });
      }
    };
    number(paidKind, paid);
    number(ownerKind, of === undefined ? missed : [of, ...missed]);
    number('set', sets);
  });
  return { ...marks, ...own };
}
