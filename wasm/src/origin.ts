// What an outside file was read as. It is worked out from the instance, so it holds in a link and after an edit.
import { sizeOf } from './cover-rows.ts';
import type { CircuitInstance, Instance } from './instance.ts';
import { heldOutRows } from './rule.ts';
import { counted } from './wording.ts';

/** "Read as a hitting set instance: 27 elements, 117 sets." */
export function describeOrigin(instance: Instance): string | undefined {
  const [kind, ...counts] = kindAndCounts(instance);
  return kind && `Read as ${kind}: ${counts.join(', ')}.`;
}

const vertices = (count: number) => counted(count, 'vertex', 'vertices');

function kindAndCounts(instance: Instance): string[] {
  const kind = instance.origin?.kind;
  if (!kind) return [];
  if (instance.problem === 'mmsa') return circuitKindAndCounts(instance);
  const { length } = instance.sets;
  if (instance.problem !== 'mku') {
    if (kind !== 'table') return [];
    const heldOut = [...heldOutRows(instance).values()];
    const positive = instance.blue.length + heldOut.filter(Boolean).length;
    const rows = counted(instance.blue.length + instance.red.length, 'row');
    const held = heldOut.length > 0 ? [`${counted(heldOut.length, 'row')} held out`] : [];
    return ['a labelled table', rows, counted(positive, 'positive one'), counted(length, 'feature'), ...held];
  }
  const elements = new Set<string>();
  for (const set of instance.sets) for (const element of set.elements) elements.add(element);
  if (kind === 'graph') return ["a graph's edge list", vertices(elements.size), counted(length, 'edge')];
  const name = kind === 'coverage-matrix' ? 'a coverage matrix' : 'a list of sets';
  return [name, counted(length, 'set'), counted(elements.size, 'element')];
}

function circuitKindAndCounts(instance: CircuitInstance): string[] {
  const choices = instance.variables.length;
  const { gates, needs, wires } = sizeOf(instance);
  switch (instance.origin?.kind) {
    case 'fault-tree':
      return ['a fault tree', counted(gates, 'gate'), counted(choices, 'basic event')];
    case 'set-cover':
      return ['an OR-Library set cover instance', counted(needs, 'row'), counted(choices, 'column')];
    case 'set-list':
      return ['a list of sets', counted(choices, 'set'), counted(needs, 'element')];
    case 'coverage-matrix':
      return ['a coverage matrix', counted(choices, 'set'), counted(needs, 'element')];
    case 'hitting-set':
      return ['a hitting set instance', counted(choices, 'element'), counted(needs, 'set')];
    case 'dominating-set':
      // The output and each vertex's own need take one wire for each vertex. Each edge gives two more.
      return [
        'a dominating set instance',
        vertices(choices),
        counted(Math.max(0, Math.round(wires / 2) - needs), 'edge'),
      ];
    default:
      return [];
  }
}
