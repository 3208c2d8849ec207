// The part of a large network that its marks are about.
import { useMemo, useRef } from 'preact/hooks';
import type { Mark } from './marks.ts';
import { markedNodes, partOf, type Network } from './network.ts';
import { useJob } from './slices.ts';

/**
 * The marked part, or the whole network while nothing is marked. A part stays as long as it holds all
 * that is marked, so stepping through the run that led to an answer does not move the picture.
 */
export function useMarkedPart(
  whole: Network | undefined,
  marks: Mark[],
  wanted: boolean,
): Network | undefined {
  const held = useRef<{ whole: Network; kept: Uint8Array }>();
  const kept = useMemo(() => {
    if (!whole || !wanted) return (held.current = undefined);
    const marked = markedNodes(whole, marks);
    const old = held.current?.whole === whole ? held.current.kept : undefined;
    if (marked.every((flag, index) => !flag || old?.[index])) return old;
    held.current = { whole, kept: marked };
    return marked;
  }, [whole, marks, wanted]);
  const part = useJob(() => whole && kept && partOf(whole, kept), [kept]);
  return kept ? part : whole;
}
