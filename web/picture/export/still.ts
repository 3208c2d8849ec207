// An instance with its marks as one SVG, in the view that suits it best.
import { grouped, type Instance } from '#redblue';
import { summarise } from '../describe.ts';
import type { Size } from '../drawing.ts';
import { markOf, type Marks } from '../marks.ts';
import { markedNodes, networkOf, partOf } from '../network.ts';
import { fixedLegend, markLegend, withLegend } from '../paint/legend.ts';
import { FITTED } from '../scene.ts';
import { inSlices } from '../slices.ts';
import { arrange, isReadable, setFormIn, viewsOf } from '../views.ts';
import { toSvg } from './svg.ts';

/** Paper has no zoom, and the names in layers of more nodes than this are too small without it. */
const MOST_LAYERED = 45;

export interface Still {
  svg: string;
  caption: string;
}

export async function drawStill(instance: Instance, marks: Marks, size: Size): Promise<Still> {
  const whole = await inSlices(networkOf(instance));
  const wholeMarks = whole.nodes.map((node) => markOf(marks, node));
  const isClear = isReadable(whole) && (whole.nodes.length <= MOST_LAYERED || viewsOf(whole)[0] !== 'layers');
  const kept = isClear ? undefined : markedNodes(whole, wholeMarks);
  const network = kept?.some(Boolean) ? await inSlices(partOf(whole, kept)) : whole;
  const shownMarks = network.nodes.map((node) => markOf(marks, node));
  const view = viewsOf(network).find((each) => each !== 'text') ?? 'matrix';
  const scene = (await inSlices(arrange(network, view)))(size);
  const legend = [
    ...fixedLegend(whole, setFormIn(view)),
    ...markLegend(network, shownMarks, setFormIn(view)),
  ];
  const summary = summarise(whole, wholeMarks);
  const [shown, all] = [network.nodes.length, whole.nodes.length];
  return {
    svg: toSvg(withLegend({ ...size, primitives: scene.draw(shownMarks, FITTED) }, legend), summary),
    caption:
      shown < all
        ? `${summary} Only the marked part is drawn: ${grouped(shown)} of ${grouped(all)} nodes.`
        : summary,
  };
}
