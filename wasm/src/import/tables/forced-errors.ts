// A rule must find every positive row, so a few that only broad features hold can cause most of its errors.
import type { RedBlueInstance, RedBlueSet } from '../../instance.ts';
import { heldOutRows } from '../../rule.ts';
import { counted, grouped, listed } from '../../wording.ts';

const MOST_ROWS = 10;

/** A notice that names such rows, where it is proven that a rule without them has under half the errors. */
export function forcedErrors(instance: RedBlueInstance): string | undefined {
  const { blue } = instance;
  const heldOut = heldOutRows(instance);
  const sets = instance.sets.map((set) =>
    heldOut.size > 0 ? { ...set, red: set.red.filter((row) => !heldOut.has(row)) } : set,
  );
  const narrowest = new Map<string, RedBlueSet>();
  for (const set of sets.toSorted((a, b) => b.red.length - a.red.length))
    for (const row of set.blue) narrowest.set(row, set);
  if (narrowest.size < blue.length) return undefined;
  const errorsOf = (row?: string) => narrowest.get(row ?? '')?.red.length ?? 0;
  const rows = blue.toSorted((a, b) => errorsOf(b) - errorsOf(a));
  const most = Math.min(MOST_ROWS, Math.ceil(rows.length / 4), rows.length - 1);
  // No rule has fewer errors than this, as it must find each of these rows.
  const unavoidable = new Set<string>();
  for (let few = 1; few <= most; few++) {
    for (const error of errorsOfEveryFeature(rows[few - 1] ?? '', sets)) unavoidable.add(error);
    const forced = Math.max(errorsOf(rows[0]), unavoidable.size);
    if (forced < 2 || errorsOf(rows[few]) * 2 >= forced) continue;
    const others = errorsOfSomeRule(rows.slice(few), narrowest);
    if (others * 2 >= forced) continue;
    const named = listed(
      blue.filter((row) => rows.slice(0, few).includes(row)),
      MOST_ROWS,
    );
    return (
      `${counted(few, 'positive row')} (${named}) force${few === 1 ? 's' : ''} most of the errors: at least ${counted(forced, 'false positive')}, ` +
      `where the other rows need ${others > 0 ? `at most ${grouped(others)}` : 'none'}. The two-sided problem (--two-sided) lets a rule miss a row.`
    );
  }
  return undefined;
}

function errorsOfEveryFeature(row: string, sets: RedBlueSet[]): string[] {
  let common: string[] | undefined;
  for (const { red, blue } of sets) {
    if (common?.length === 0) break;
    if (!blue.includes(row)) continue;
    const errors = new Set(red);
    common = (common ?? red).filter((error) => errors.has(error));
  }
  return common ?? [];
}

function errorsOfSomeRule(rows: string[], narrowest: Map<string, RedBlueSet>): number {
  const [found, errors] = [new Set<string>(), new Set<string>()];
  for (const row of rows) {
    const term = found.has(row) ? undefined : narrowest.get(row);
    for (const other of term?.blue ?? []) found.add(other);
    for (const error of term?.red ?? []) errors.add(error);
  }
  return errors.size;
}
