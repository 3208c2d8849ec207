#!/usr/bin/env node
// The redblue command. Exit status: 0 with a solution, 1 without one, 2 for bad input or usage, 3 for a fault of ours.
import { InputError } from '../errors.ts';
import { parseArguments } from './arguments.ts';
import { COMMANDS, isCommand } from './commands.ts';
import { print, warn } from './terminal.ts';

async function main([name, ...words]: string[]): Promise<number> {
  const isHelp = (word: string | undefined) => word === '--help' || word === '-h';
  if (name === '--version') {
    print(await (await import('./help.ts')).version());
    return 0;
  }
  if (name === 'help' || isHelp(name) || (isCommand(name) && words.some(isHelp))) {
    const topic = [name, words[0]].find(isCommand);
    print(...(await (await import('./help.ts')).help(topic)));
    return 0;
  }
  if (!isCommand(name)) {
    const fault = name === undefined ? 'A command is missing.' : `Unknown command "${name}".`;
    throw new InputError(
      `${fault} The commands are ${Object.keys(COMMANDS).join(', ')}. See redblue --help.`,
    );
  }
  const given = parseArguments(name, COMMANDS[name], words);
  return (await COMMANDS[name].load()).run(given);
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const [first = '', ...rest] = (error instanceof Error ? error.message : String(error)).split('\n');
  warn(`redblue: ${first}`, ...rest);
  process.exitCode = error instanceof InputError ? 2 : 3;
}
