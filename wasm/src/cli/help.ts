import { readFile } from 'node:fs/promises';
import type { Catalog, GeneratorInfo } from '../catalog.ts';
import { loadEngine } from '../load-engine.ts';
import type { Option } from './arguments.ts';
import { COMMANDS, type CommandName } from './commands.ts';
import { READING } from './options.ts';

export async function version(): Promise<string> {
  const manifest = await readFile(new URL('../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

export async function help(name: CommandName | undefined): Promise<string[]> {
  const catalog = (await loadEngine()).catalog();
  return name ? commandHelp(name, catalog) : overview(catalog);
}

function overview({ algorithms, generators }: Catalog): string[] {
  const commands = Object.entries(COMMANDS).map(([name, { operands, summary }]): Entry => [
    [name, ...operands].join(' '),
    summary,
  ]);
  return [
    'Usage: redblue COMMAND [options]',
    '',
    'Solves Red-Blue Set Cover, Minimum Monotone Satisfying Assignment and Min k-Union.',
    ...section('Commands', commands),
    '',
    `Algorithms: ${algorithms.map(({ name }) => name).join(', ')}`,
    `Families: ${generators.map(({ family }) => family).join(', ')}`,
    '',
    'redblue COMMAND --help lists the options. FILE may be - for standard input.',
    'Exit status: 0 with a solution, 1 without one, 2 for bad input or usage, 3 if the solver failed.',
  ];
}

function commandHelp(name: CommandName, { algorithms, generators }: Catalog): string[] {
  const { operands, summary } = COMMANDS[name];
  const options: Option[] = COMMANDS[name].options;
  const solves = options.some((option) => option.name === 'algorithm');
  return [
    `Usage: redblue ${[name, ...operands].join(' ')} [options]`,
    '',
    summary,
    ...section('Options', options.filter((option) => !READING.includes(option)).map(optionEntry)),
    ...section('Algorithms', solves ? algorithms.map(({ name, summary }) => [name, summary]) : []),
    ...section(
      'Reading FILE (- is standard input; an Open-PSA model may be several files)',
      options.filter((option) => READING.includes(option)).map(optionEntry),
    ),
    ...(name === 'generate' ? generators.flatMap(familySection) : []),
  ];
}

type Entry = [term: string, explanation: string];

function optionEntry({ name, value = '', help }: Option): Entry {
  return [`--${name} ${typeof value === 'string' ? value : value.join('|')}`, help];
}

function familySection({ family, problem, summary, parameters }: GeneratorInfo): string[] {
  const entries = parameters.map((info): Entry => [
    `--${info.name} ${info.default}`,
    `${info.summary} (${info.min} to ${info.max})`,
  ]);
  return ['', `${family} (${problem}): ${summary}`, ...aligned(entries)];
}

function section(heading: string, entries: Entry[]): string[] {
  return entries.length > 0 ? ['', `${heading}:`, ...aligned(entries)] : [];
}

function aligned(entries: Entry[]): string[] {
  const width = Math.max(...entries.map(([term]) => term.length));
  return entries.map(([term, explanation]) => `  ${term.padEnd(width)}  ${explanation}`);
}
