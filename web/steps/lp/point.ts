// An LP's point on the picture: plain, or conditioned on one gate or variable.
import type { Instance, LpColumn } from '#redblue';
import type { Mark, Marks, NodeKind } from '../../picture/marks.ts';
import type { PaperLpStep } from '../calls.ts';
import { namesOf } from '../names.ts';
import type { Unknown, WrittenRow } from './rows.ts';

export interface NamedNode {
  kind: NodeKind;
  name: string;
}

export function nodeOf(instance: Instance, symbol: LpColumn['symbol'], index: number): NamedNode {
  if (instance.problem === 'mmsa') {
    const kind = index < instance.variables.length ? 'variable' : 'gate';
    return { kind, name: namesOf(instance, 'node')[index]! };
  }
  const kind = symbol === 'x' ? 'set' : symbol === 'y' ? 'red' : 'blue';
  return { kind, name: namesOf(instance, kind)[index]! };
}

export function nodesOfRow(instance: Instance, { left, right }: WrittenRow): NamedNode[] {
  const ends = ({ symbol, index, blue }: Unknown) =>
    [index, ...(blue === undefined ? [] : [blue])].map((end) => nodeOf(instance, symbol, end));
  return [...left, ...right].flatMap(({ unknown }) => (unknown ? ends(unknown) : []));
}

/** The value of a circuit's node at a lifted point. */
export const chanceOf = (step: PaperLpStep, node: number) =>
  step.kind === 'lifted-lp' ? (step.values[step.nodes.indexOf(node)] ?? 0) : 0;

export const conditionsOf = (step: PaperLpStep) => (step.kind === 'lifted-lp' ? step.conditioned : []);

function valuesOf(instance: Instance, step: PaperLpStep, given?: number): [NamedNode, number][] {
  const condition = conditionsOf(step).find((each) => each.given === given);
  if (!condition && step.lpColumns) {
    const plain = step.lpColumns.filter((column) => column.given === undefined && column.symbol !== 'xl');
    return plain.map(({ symbol, index, value }) => [nodeOf(instance, symbol, index), value]);
  }
  const { nodes, values } =
    condition ?? (step.kind === 'local-lp' ? { nodes: step.sets, values: step.x } : step);
  return nodes.map((node, i) => [nodeOf(instance, 'x', node), values[i]!]);
}

function amended(marks: Marks, changes: [NamedNode, Mark][], everywhere: Mark): Marks {
  const all: Partial<Record<NodeKind, Map<string, Mark>>> = {};
  for (const [kind, own] of Object.entries(marks))
    all[kind as NodeKind] = new Map([...own].map(([name, mark]) => [name, { ...mark, ...everywhere }]));
  for (const [{ kind, name }, change] of changes) {
    const own = (all[kind] ??= new Map());
    own.set(name, { ...own.get(name), ...change });
  }
  return all;
}

/** The marks of a step, with the point's values in place of its own. */
export function withPoint(marks: Marks, instance: Instance, step: PaperLpStep, given?: number): Marks {
  const changes = valuesOf(instance, step, given).map(([node, fraction]): [NamedNode, Mark] => [
    node,
    { fraction },
  ]);
  if (given !== undefined) changes.push([nodeOf(instance, 'x', given), { badge: 'given', focus: true }]);
  return amended(marks, changes, { fraction: undefined, ...(given !== undefined && { focus: false }) });
}

export const withFocus = (marks: Marks, nodes: NamedNode[]): Marks =>
  amended(
    marks,
    nodes.map((node) => [node, { focus: true }]),
    { focus: false },
  );
