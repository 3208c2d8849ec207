// A picture in words: for screen readers, tooltips and the text view.
import { counted, grouped, listed, type Instance, type Problem } from '#redblue';
import { formatFraction } from './labels.ts';
import type { Mark, NodeKind } from './marks.ts';
import type { Network, Node } from './network.ts';

const NOUNS = { blue: 'blue element', red: 'red element', set: 'set', gate: 'gate', variable: 'variable' };
const FILE_NOUNS: Record<string, Partial<typeof NOUNS>> = {
  table: { blue: 'positive row', red: 'negative row', set: 'term' },
  'fault-tree': { variable: 'basic event' },
};
const ON_WORDS = { blue: 'covered', red: 'covered', set: 'chosen', gate: 'true', variable: 'true' };

const isUnionElement = (kind: NodeKind, problem: Problem) => kind === 'red' && problem === 'mku';

type Subject = Pick<Network, 'problem' | 'origin'>;

/** In the words of the file that the instance came from, if `origin` is given. */
export function nounOf(kind: NodeKind, { problem, origin }: Subject): string {
  return isUnionElement(kind, problem) ? 'element' : ((origin && FILE_NOUNS[origin]?.[kind]) ?? NOUNS[kind]);
}

/** What an answer is made of. */
export const choiceNoun = ({ problem, origin }: Instance) =>
  nounOf(problem === 'mmsa' ? 'variable' : 'set', { problem, origin: origin?.kind });

export const onWord = (kind: NodeKind, problem: Problem) =>
  isUnionElement(kind, problem) ? 'in the union' : ON_WORDS[kind];

export const MUTED_WORD = 'set aside';
export const FOCUS_WORD = 'in focus';
const rejectedWord = (kind: NodeKind) => (kind === 'blue' ? 'missed' : 'rejected');

/** "12 sets, 3 of them chosen; …" */
export function summarise(network: Network, marks: Mark[]): string {
  const { nodes, problem } = network;
  const tallies = new Map<NodeKind, { all: number; on: number }>();
  nodes.forEach(({ kind }, index) => {
    if (!tallies.has(kind)) tallies.set(kind, { all: 0, on: 0 });
    tallies.get(kind)!.all++;
    if (marks[index]!.state === 'on') tallies.get(kind)!.on++;
  });
  const parts = [...tallies].map(([kind, { all, on }]) => {
    const total = counted(all, nounOf(kind, network));
    return on > 0 ? `${total}, ${grouped(on)} ${onWord(kind, problem)}` : total;
  });
  return parts.length > 0 ? `${parts.join('; ')}.` : 'An empty instance.';
}

export function describeMark(
  kind: NodeKind,
  problem: Problem,
  { state, focus, fraction, badge, colour, meaning }: Mark,
): string {
  const states = { on: onWord(kind, problem), muted: MUTED_WORD, rejected: rejectedWord(kind) };
  if (meaning) return [state === 'on' && states.on, meaning, badge].filter(Boolean).join(', ');
  const value = fraction !== undefined && `LP value ${formatFraction(fraction)}`;
  return [colour, state && states[state], focus && FOCUS_WORD, value, badge].filter(Boolean).join(', ');
}

export function describeKind({ kind, gate, isOutput, weight }: Node, subject: Subject): string {
  const operation = gate?.op === 'atleast' ? `at-least-${gate.min} ` : gate && `${gate.op.toUpperCase()} `;
  return `${operation ?? ''}${nounOf(kind, subject)}${weight ? ` of ${weight.noun} ${weight.text}` : ''}${isOutput ? ', the output' : ''}`;
}

/** What a set holds, or what feeds a gate, with at most `most` names of each kind. */
export function describeInputs({ nodes, problem }: Network, node: Node, most: number): string[] {
  const names = (inputs: number[]) =>
    listed(
      inputs.map((input) => nodes[input]!.name),
      most,
    ) || 'none';
  if (node.gate) return [`Inputs: ${names(node.inputs)}`];
  if (node.kind !== 'set') return [];
  if (problem === 'mku') return [`Elements: ${names(node.inputs)}`];
  const ofKind = (kind: NodeKind) => names(node.inputs.filter((input) => nodes[input]!.kind === kind));
  return [`Blue: ${ofKind('blue')}`, `Red: ${ofKind('red')}`];
}

/** The sets that hold a node, or the gates that it feeds. */
export function describeUsers({ nodes, problem }: Network, index: number): string[] {
  if (nodes[index]!.kind === 'set' || nodes[index]!.isOutput) return [];
  const users = nodes.filter(({ inputs }) => inputs.includes(index)).map(({ name }) => name);
  return [`${problem === 'mmsa' ? 'Feeds' : 'In'}: ${listed(users, 8) || 'none'}`];
}
