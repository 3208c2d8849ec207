// What a picture draws and how: the visitor's choices where they apply, and otherwise what reads best.
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Instance } from '#redblue';
import { summarise } from './describe.ts';
import { markOf, type Mark, type Marks } from './marks.ts';
import { markedNodes, networkOf, partOf, type Network } from './network.ts';
import { useJob, type Job } from './slices.ts';
import { isReadable, viewsOf, type View } from './views.ts';

/** Smaller pictures that can be read are not worth narrowing down. */
const FEW_NODES = 60;

export function useSubject(instance: Instance, marks: Marks, narrows: boolean, steady: boolean) {
  const [wantedView, setView] = useState<View>();
  const [wantsPart, setNarrowed] = useState<boolean>();
  const whole = useJob(() => networkOf(instance), [instance]);
  const wholeMarks = useNodeMarks(whole, marks);
  const summary = useMemo(() => (whole && wholeMarks ? summarise(whole, wholeMarks) : ''), [wholeMarks]);

  const tooLarge = useMemo(() => whole !== undefined && !isReadable(whole), [whole]);
  const canNarrow = tooLarge || (whole !== undefined && whole.nodes.length > FEW_NODES);
  const narrowed = canNarrow && (wantsPart ?? (narrows && tooLarge));
  // A part that has been drawn with wires keeps them, and grows. One without is simply replaced.
  const settled = useRef<View>();
  const wired = steady && (settled.current === 'layers' || settled.current === 'graph');
  const network = useMarkedPart(whole, wholeMarks, narrowed, !steady ? 'moves' : wired ? 'grows' : 'follows');
  const partMarks = useNodeMarks(network === whole ? undefined : network, marks);
  const shownMarks = network === whole ? wholeMarks : partMarks;

  const views = useMemo(() => (network ? viewsOf(network) : []), [network]);
  const view =
    [wantedView, wired && settled.current].find((it): it is View => views.includes(it as View)) ?? views[0];
  if (!steady && view) settled.current = view;
  return { whole, network, shownMarks, summary, views, view, setView, canNarrow, narrowed, setNarrowed };
}

export type Subject = ReturnType<typeof useSubject>;

function* marksOn({ nodes }: Network, marks: Marks): Job<Mark[]> {
  const found: Mark[] = [];
  for (const node of nodes) yield found.push(markOf(marks, node));
  return found;
}

/** Each node's mark. While a huge network's are being looked up, its last ones stay. */
function useNodeMarks(network: Network | undefined, marks: Marks): Mark[] | undefined {
  const last = useRef<{ network?: Network; found?: Mark[] }>({});
  const found = useJob(() => network && marksOn(network, marks), [network, marks]);
  if (found || last.current.network !== network) last.current = { network, found };
  return last.current.found;
}

/**
 * The marked part, or the whole network while nothing is marked. A part stays as long as it holds all
 * that is marked, so stepping through the run that led to an answer does not move the picture.
 * One that `grows` adds to the last that it had otherwise, and one that `follows` holds just what is marked.
 */
function useMarkedPart(
  whole: Network | undefined,
  marks: Mark[] | undefined,
  wanted: boolean,
  manner: 'moves' | 'grows' | 'follows',
) {
  const held = useRef<{ whole: Network; kept: Uint8Array; base?: Uint8Array }>();
  const kept = useMemo(() => {
    if (!whole || !marks || !wanted) return (held.current = undefined);
    const marked = markedNodes(whole, marks);
    const { kept: old, base } = held.current?.whole === whole ? held.current : {};
    if (manner === 'moves') {
      if (marked.every((flag, index) => !flag || base?.[index]))
        return base && (held.current = { whole, kept: base, base }).kept;
      held.current = { whole, kept: marked, base: marked };
      return marked;
    }
    if (marked.every((flag, index) => (manner === 'grows' ? !flag || old?.[index] : flag === old?.[index])))
      return old;
    const next = manner === 'grows' ? marked.map((flag, index) => base?.[index] || flag) : marked;
    held.current = { whole, kept: next.some(Boolean) ? next : (old ?? next), base };
    return held.current.kept;
  }, [whole, marks, wanted]);
  const part = useJob(() => whole && kept && partOf(whole, kept), [kept]);
  return kept ? part : marks && whole;
}
