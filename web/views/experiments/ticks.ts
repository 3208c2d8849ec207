// The values that an axis labels. Plot's own choice leaves some ticks of a logarithmic axis blank.

/** Those of `sizes` that have room for a label, the first and last among them. `place` goes from 0 to 1. */
export function spacedTicks(sizes: number[], place: (size: number) => number, room: number): number[] {
  const [first, ...rest] = sizes.toSorted((a, b) => a - b);
  const last = rest.pop();
  const ticks = [first!];
  if (last === undefined) return ticks;
  for (const size of rest) {
    if (place(size) - place(ticks.at(-1)!) >= room && place(last) - place(size) >= room) ticks.push(size);
  }
  return [...ticks, last];
}

const MOST_TICKS = 8;
const MANTISSAS = [
  [1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2, 2.5, 3, 4, 5, 6, 7, 8, 9],
  [1, 1.5, 2, 3, 5, 7],
  [1, 2, 5],
  [1],
];

/** Round numbers for a logarithmic axis, from at most the least of `values` to at least the greatest. */
export function logTicks(values: number[]): number[] {
  const positive = values.filter((value) => value > 0);
  const [least, most] = positive.length > 0 ? [Math.min(...positive), Math.max(...positive)] : [1, 1];
  const lowest = Math.floor(Math.log10(least));
  const decades = Math.ceil(Math.log10(most)) - lowest + 1;
  for (let step = 0; ; step++) {
    // Past the coarsest mantissas, decades are skipped.
    const stride = Math.max(1, step - MANTISSAS.length + 2);
    const all = Array.from({ length: decades + 1 }, (_, i) => lowest + i * stride).flatMap((power) =>
      (MANTISSAS[step] ?? [1]).map((mantissa) => Number(`${mantissa}e${power}`)),
    );
    const from = Math.max(
      0,
      all.findLastIndex((tick) => tick <= least),
    );
    const ticks = all.slice(
      from,
      Math.max(
        from + 1,
        all.findIndex((tick) => tick >= most),
      ) + 1,
    );
    if (ticks.length <= MOST_TICKS) return ticks;
  }
}
