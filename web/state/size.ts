import type { Instance, RedBlueInstance } from '#redblue';

const SMALL_NODES = 400;

export function isRedBlue(instance: Instance | undefined): instance is RedBlueInstance {
  return instance?.problem === 'rbsc' || instance?.problem === 'pnpsc';
}

/** Small enough to be solved without being asked. */
export function isSmall(instance: Instance | undefined): boolean {
  if (!instance) return false;
  if (instance.problem === 'mmsa') return instance.variables.length + instance.gates.length <= SMALL_NODES;
  const elements = instance.problem === 'mku' ? 0 : instance.red.length + instance.blue.length;
  return instance.sets.length + elements <= SMALL_NODES;
}
