import type { Engine, InstanceSource } from '../engine.ts';
import type { Arguments } from './arguments.ts';
import { readInput } from './input.ts';
import { printFile, warn } from './terminal.ts';

type Target = 'rbsc' | 'mmsa' | 'layered';

export async function run(given: Arguments): Promise<number> {
  const { engine, source } = await readInput(given);
  const target = given.text<Target>('as');
  printFile(engine.write(target ? recast(engine, source, target) : source, given.text('to') ?? 'json'));
  return 0;
}

function recast(engine: Engine, source: InstanceSource, target: Target): InstanceSource {
  if (target !== 'layered') return engine.reduce(source, target);
  const { circuit, depth, size } = engine.layer(source);
  warn(`Layered circuit: depth t = ${depth}, size N = ${size}`);
  return circuit;
}
