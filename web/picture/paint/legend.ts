// The legend, drawn by the same code as the nodes that it explains.
import type { Gate } from '#redblue';
import { FOCUS_WORD, MUTED_WORD, nounOf, onWord } from '../describe.ts';
import type { Drawing, Primitive } from '../drawing.ts';
import { textWidth } from '../labels.ts';
import { formOf, type Spot } from '../layout/diagram.ts';
import type { Mark, NodeKind } from '../marks.ts';
import type { Network } from '../network.ts';
import { paintGlyph } from './glyph.ts';

export interface LegendEntry {
  text: string;
  samples: { kind: NodeKind; mark: Mark; form?: Spot['form']; gate?: Gate }[];
}

const SAMPLE = 20;
const ANY_GATE: Gate = { name: '', op: 'and', inputs: [] };
const ON: Mark = { state: 'on' };

/** What holds for any marks. `setForm` is how the picture draws a set. */
export function fixedLegend(network: Network, setForm: Spot['form']): LegendEntry[] {
  const weight = network.nodes.find((node) => node.weight)?.weight;
  return [...kindsLegend(network, setForm), ...(weight ? [{ text: `(…) ${weight.noun}`, samples: [] }] : [])];
}

function kindsLegend({ problem, nodes, origin }: Network, setForm: Spot['form']): LegendEntry[] {
  const plain = (kind: NodeKind) => ({
    text: nounOf(kind, { problem, origin }),
    samples: [{ kind, mark: {} }],
  });
  const lit = (...kinds: NodeKind[]) => ({
    text: onWord(kinds[0]!, problem),
    samples: kinds.map((kind) => ({ kind, mark: ON, gate: kind === 'gate' ? ANY_GATE : undefined })),
  });
  if (problem === 'mmsa' && (origin === 'set-cover' || origin === 'set-list')) {
    const [set, element] = origin === 'set-cover' ? ['column', 'row'] : ['set', 'element'];
    const gate: Gate = { ...ANY_GATE, op: 'or' };
    return [
      { ...plain('variable'), text: set },
      { ...lit('variable'), text: 'chosen' },
      { text: element, samples: [{ kind: 'gate', mark: {}, gate }] },
      { text: 'covered', samples: [{ kind: 'gate', mark: ON, gate }] },
    ];
  }
  if (problem === 'mmsa') {
    const gates = (['and', 'or', 'atleast'] as const).flatMap((op) => {
      const gate = nodes.find((node) => node.gate?.op === op)?.gate;
      const text = op === 'atleast' ? 'at least' : op.toUpperCase();
      return gate ? [{ text, samples: [{ kind: 'gate' as const, mark: {}, gate }] }] : [];
    });
    const on = lit('variable', 'gate');
    return [plain('variable'), ...gates, origin === 'fault-tree' ? { ...on, text: 'occurs' } : on];
  }
  const sets = [plain('set'), lit('set')].map(({ text, samples }) => ({
    text,
    samples: samples.map((sample) => ({ ...sample, form: setForm })),
  }));
  if (problem === 'mku') return [...sets, plain('red'), lit('red')];
  return [plain('blue'), plain('red'), lit('blue', 'red'), ...sets];
}

const OCCASIONAL: [text: string, mark: Mark, applies: (mark: Mark) => unknown][] = [
  ['blue gate', { colour: 'blue' }, ({ colour }) => colour === 'blue'],
  ['red gate', { colour: 'red' }, ({ colour }) => colour === 'red'],
  [FOCUS_WORD, { focus: true }, ({ focus }) => focus],
  ['LP value', { fraction: 0.5 }, ({ fraction }) => fraction],
  [MUTED_WORD, { state: 'muted' }, ({ state }) => state === 'muted'],
  ['left out', { state: 'rejected' }, ({ state }) => state === 'rejected'],
];

/** The rarer marks, as far as they occur now. */
export function markLegend({ nodes }: Network, marks: Mark[], setForm?: Spot['form']): LegendEntry[] {
  const named = new Map<string, LegendEntry>();
  marks.forEach(({ meaning, state, focus, pinned }, index) => {
    if (!meaning || named.has(meaning)) return;
    const { kind, gate } = nodes[index]!;
    named.set(meaning, {
      text: meaning,
      samples: [{ kind, gate, form: kind === 'set' ? setForm : undefined, mark: { state, focus, pinned } }],
    });
  });
  const usual = OCCASIONAL.flatMap(([text, mark, applies]) => {
    const example = nodes[marks.findIndex((each) => !each.meaning && applies(each))];
    return example
      ? [{ text, samples: [{ kind: example.kind, mark, gate: mark.colour && example.gate }] }]
      : [];
  });
  return [...usual, ...named.values()];
}

export function drawSamples({ samples }: LegendEntry, left = 0, top = 0): Drawing {
  const primitives = samples.flatMap(({ kind, mark, form, gate }, i) => {
    const usual = formOf(kind);
    const [rx, ry] = usual === 'point' ? [6.5, 6.5] : [8, usual === 'gate' ? 8 : 6];
    const node = { kind, name: '', inputs: [], gate };
    const [x, y] = [left + SAMPLE * (i + 0.5), top + SAMPLE / 2];
    return paintGlyph({ node, form: form ?? usual, x, y, rx, ry, label: [], font: 0, side: 'left' }, mark);
  });
  return { width: SAMPLE * samples.length, height: SAMPLE, primitives };
}

/** The drawing with the legend in lines below it, for export. */
export function withLegend({ width, height, primitives }: Drawing, entries: LegendEntry[]): Drawing {
  const [size, margin] = [14, 10];
  const added: Primitive[] = [];
  let [x, y] = [margin, height + margin];
  for (const entry of entries) {
    const needed = SAMPLE * entry.samples.length + 4 + textWidth(entry.text) * size;
    if (x > margin && x + needed > width) [x, y] = [margin, y + SAMPLE + 4];
    const samples = drawSamples(entry, x, y);
    const place = { x: x + samples.width + 4, y: y + SAMPLE / 2 };
    added.push(...samples.primitives, {
      type: 'text',
      text: entry.text,
      ...place,
      size,
      anchor: 'start',
      fill: 'ink',
    });
    x += needed + size;
  }
  return { width, height: y + SAMPLE + margin, primitives: [...primitives, ...added] };
}
