// A roster as a scene. It always fits its picture, so it has no zoom.
import { grouped, type Origin, type Point } from '#redblue';
import { clamp, type Primitive, type Size, type Text } from '../drawing.ts';
import { BOLD_WIDTH, textWidth } from '../labels.ts';
import { formOf, largestFont, type Spot } from '../layout/diagram.ts';
import { MARGIN, placeRoster, type Line, type Lines } from '../layout/roster-lines.ts';
import type { Roster } from '../layout/roster.ts';
import type { Mark, NodeKind } from '../marks.ts';
import { isInPlay, type Network } from '../network.ts';
import type { Scene } from '../scene.ts';
import { paintLabel } from './captions.ts';
import { paintGlyph, pointerRing, TONES } from './glyph.ts';

const MAX_DOM_NODES = 600;

export function rosterScene(network: Network, { rows, related }: Roster, size: Size): Scene {
  const placed = placeRoster(network, rows, size, 2 * largestFont(size));
  const spots = spotsOf(network, placed);
  const { lines, font, headWidth, lineHeight } = placed;
  const headless = lines
    .filter(({ head }) => head === undefined)
    .map(({ label, x, y }) => words(label, x + headWidth - 0.6 * font, y, font, 'end'));
  const distance = ({ x, y, rx }: Spot, [px, py]: Point) =>
    Math.abs(py - y) <= lineHeight / 2 ? Math.max(0, Math.abs(px - x) - rx) : Infinity;
  return {
    ...size,
    network,
    order: [...spots.keys()],
    maxZoom: 1,
    heavy: spots.size > MAX_DOM_NODES,
    draw: (marks) => [
      title(network, size),
      ...headless,
      ...[...spots].flatMap(([node, spot]) => [
        ...paintGlyph(spot, marks[node]!),
        ...paintLabel(spot, marks[node]!),
      ]),
      ...(placed.pitch === undefined ? paintBars(network, placed, marks) : []),
    ],
    highlight: (node) =>
      [node, ...related[node]!].flatMap((each) => (spots.has(each) ? [pointerRing(spots.get(each)!)] : [])),
    nodeAt(point) {
      const symbol = [...spots].find(([, spot]) => distance(spot, point) <= 2);
      const isOn = ({ x, y, room }: Line) =>
        Math.abs(point[1] - y) <= lineHeight / 2 && point[0] >= x && point[0] <= x + headWidth + room;
      return symbol?.[0] ?? lines.find(isOn)?.head;
    },
    locate: (node) => [spots.get(node)!.x, spots.get(node)!.y],
  };
}

function words(text: string, x: number, y: number, size: number, anchor: Text['anchor']): Text {
  return { type: 'text', text, x, y, size, anchor, fill: 'grey' };
}

const SETS_TITLE = 'Each set, with the elements that none before it holds';
/** In the words of each kind of file. */
const TITLES: Partial<Record<Origin['kind'], string>> = {
  'set-cover': 'Each column, with the rows that none before it covers',
  'set-list': SETS_TITLE,
  'fault-tree': 'Each event in turn, with the gates that then become true',
  graph: 'Each edge, with the vertices that none before it has',
  table: 'Each term, with the rows that none before it matches',
};

function title({ problem, origin }: Network, size: Size): Text {
  const { width } = size;
  const largest = largestFont(size);
  const plain = problem === 'mmsa' ? 'Each variable in turn, with the gates that become true' : SETS_TITLE;
  const text = (origin && TITLES[origin]) ?? plain;
  return words(
    text,
    width / 2,
    largest,
    clamp((width - 2 * MARGIN) / textWidth(text), 9, 0.9 * largest),
    'middle',
  );
}

function spotsOf({ nodes }: Network, { lines, font, headWidth, pitch }: Lines): Map<number, Spot> {
  const spots = new Map<number, Spot>();
  const put = (index: number, x: number, y: number, rx: number, ry: number, label: string[] = []) => {
    const node = nodes[index]!;
    spots.set(index, { node, form: formOf(node.kind), x, y, rx, ry, label, font, side: 'left' });
  };
  for (const { head, members, label, x, y } of lines) {
    const half = headWidth / 2 - 0.2 * font;
    if (head !== undefined && nodes[head]!.kind === 'set') put(head, x + half, y, half, 0.7 * font, [label]);
    else if (head !== undefined) put(head, x + headWidth - 0.8 * font, y, 0.42 * font, 0.42 * font, [label]);
    if (pitch === undefined) continue;
    members.forEach((member, i) => {
      const radius = pitch * (nodes[member]!.gate ? 0.42 : 0.33);
      put(member, x + headWidth + (i + 0.5) * pitch, y, radius, radius);
    });
  }
  return spots;
}

/** For each kind of member, a bar and its count. The part that is not in play is pale. */
function paintBars({ nodes }: Network, { lines, font, headWidth }: Lines, marks: Mark[]): Primitive[] {
  const tallies = lines.map(({ members }) => {
    const tally = new Map<NodeKind, { all: number; lit: number }>();
    for (const member of members) {
      const counts = tally.get(nodes[member]!.kind) ?? { all: 0, lit: 0 };
      tally.set(nodes[member]!.kind, {
        all: counts.all + 1,
        lit: counts.lit + Number(isInPlay(marks[member]!)),
      });
    }
    return [...tally];
  });
  const countWidth = (count: number) => (textWidth(grouped(count)) * BOLD_WIDTH + 0.7) * font;
  const barRoom = (i: number) =>
    tallies[i]!.reduce((room, [, { all }]) => room - countWidth(all), lines[i]!.room);
  // A row that sums up many would dwarf the others, so it sets no scale, and has only its counts.
  const hasBars = (i: number) => lines[i]!.head !== undefined;
  const scales = [...lines.keys()]
    .filter(hasBars)
    .map((i) => barRoom(i) / Math.max(1, lines[i]!.members.length));
  const scale = clamp(Math.min(...scales), 0, font);
  return lines.flatMap(({ x: left, y }, i) => {
    let x = left + headWidth;
    return tallies[i]!.flatMap(([kind, { all, lit }]): Primitive[] => {
      const [start, fill, unit] = [x, TONES[kind], hasBars(i) ? scale : 0];
      const bar = (count: number, opacity: number): Primitive => ({
        type: 'cells',
        cells: [[start, y - font / 2, count * unit, font]],
        fill,
        opacity,
      });
      x += all * unit + countWidth(all);
      return [
        bar(all, 0.25),
        bar(lit, 1),
        { ...words(grouped(all), start + all * unit + 0.25 * font, y, font, 'start'), fill, bold: true },
      ];
    });
  });
}
