import { loadEngine } from '../load-engine.ts';
import type { Arguments } from './arguments.ts';
import { GENERATING } from './options.ts';
import { printFile } from './terminal.ts';

export async function run(given: Arguments): Promise<number> {
  const [family = ''] = given.operands;
  const names = [...given.values.keys()].filter((name) => !GENERATING.some((option) => option.name === name));
  const parameters = Object.fromEntries(names.map((name) => [name, given.number(name) ?? 0]));
  const engine = await loadEngine();
  const instance = engine.generate({ family, parameters, seed: given.whole('seed') ?? 1 });
  printFile(engine.write(instance, given.text('to') ?? 'json'));
  return 0;
}
