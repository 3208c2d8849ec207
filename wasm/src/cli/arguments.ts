// The commands and their options, as one table that both the parser and the help read.
import { parseArgs } from 'node:util';
import { InputError } from '../errors.ts';
import { FORMATS } from '../import/types.ts';

export interface Option {
  name: string;
  /** What the help calls its value, or the values that it takes. A switch has none. */
  value?: string | readonly string[];
  help: string;
}

interface Command {
  operands: string[];
  summary: string;
  options: Option[];
  load(): Promise<{ run(given: Arguments): Promise<number> }>;
}

export const DEFAULT_PORT = 8080;

const SEED: Option = { name: 'seed', value: 'N', help: 'for the random choices (default 1)' };

const SOLVING: Option[] = [
  { name: 'algorithm', value: 'NAME', help: 'one of those below (default best)' },
  { name: 'constants', value: ['sweep', 'published'], help: 'for paper (default sweep)' },
  { name: 'inner', value: 'NAME', help: 'the Red-Blue solver inside paper on Min k-Union (default paper)' },
  { name: 'time-limit', value: 'SECONDS', help: 'then the best answer so far is given (default 10)' },
  SEED,
  { name: 'threads', value: 'N', help: 'for best (default 1)' },
  { name: 'trace', help: 'record the steps' },
  { name: 'json', help: 'print the result as JSON' },
];

export const READING: Option[] = [
  { name: 'format', value: 'NAME', help: `${Object.keys(FORMATS).join(', ')} (default: detected)` },
  { name: 'encoding', value: 'NAME', help: 'such as windows-1251 (default: detected)' },
  { name: 'top', value: 'GATE', help: 'fault tree: the top event' },
  { name: 'k', value: 'N', help: 'graph or list of sets: how many edges or sets to choose' },
  { name: 'header', value: ['yes', 'no'], help: 'table or edge list: whether the first row is a header' },
  { name: 'label', value: 'COLUMN', help: 'table: the column to predict, by name or number' },
  { name: 'positive', value: 'VALUE', help: 'table: the value that the rule should find' },
  { name: 'ignore', value: 'COLUMN', help: 'table: leave this column out (may be repeated)' },
  {
    name: 'keep',
    value: 'COLUMN',
    help: 'table: use it even as an identifier, and heed letter case (may be repeated)',
  },
  { name: 'decimal', value: ['point', 'comma'], help: 'table: the decimal mark' },
  { name: 'cover', value: 'N', help: 'Red-Blue: cover at least N blue elements, not all' },
  { name: 'two-sided', help: 'Red-Blue: a missed blue element costs 1, like a covered red one' },
];

const OUTPUT_FORMATS = ['json', 'text', 'lp', 'wcnf'] as const;
const TO: Option = { name: 'to', value: OUTPUT_FORMATS, help: 'the format to write (default json)' };

export const COMMANDS = {
  solve: {
    operands: ['FILE'],
    summary: 'Solves an instance.',
    options: [...SOLVING, { name: 'csv', help: 'print the result as CSV' }, ...READING],
    load: () => import('./solve.ts'),
  },
  check: {
    operands: ['FILE', 'SOLUTION'],
    summary: "Verifies an answer from elsewhere: a result's JSON, or a list of names.",
    options: [{ name: 'json', help: 'print the verdict as JSON' }, ...READING],
    load: () => import('./check.ts'),
  },
  convert: {
    operands: ['FILE'],
    summary: 'Writes an instance in another format, or as another problem.',
    options: [
      TO,
      {
        name: 'as',
        value: ['rbsc', 'mmsa', 'layered'],
        help: "Red-Blue from or to a depth-3 circuit, or a circuit's layered form",
      },
      ...READING,
    ],
    load: () => import('./convert.ts'),
  },
  generate: {
    operands: ['FAMILY'],
    summary: 'Writes a generated instance. Give its parameters as --NAME VALUE or NAME=VALUE.',
    options: [SEED, TO],
    load: () => import('./generate.ts'),
  },
  link: {
    operands: ['FILE'],
    summary: 'Prints a link that opens the instance on the page and runs it.',
    options: [
      { name: 'base', value: 'URL', help: `where the site is (default http://127.0.0.1:${DEFAULT_PORT}/)` },
      ...SOLVING,
      ...READING,
    ],
    load: () => import('./link.ts'),
  },
  serve: {
    operands: [],
    summary: 'Serves the built site on 127.0.0.1.',
    options: [
      {
        name: 'port',
        value: 'N',
        help: `0 takes any free port (default ${DEFAULT_PORT}, or the next free one)`,
      },
    ],
    load: () => import('./serve.ts'),
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof COMMANDS;

export function isCommand(name: string | undefined): name is CommandName {
  return name !== undefined && Object.hasOwn(COMMANDS, name);
}

export class Arguments {
  readonly operands: string[] = [];
  readonly values = new Map<string, string[]>();

  add(name: string, value: string): void {
    this.values.set(name, [...(this.values.get(name) ?? []), value]);
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  /** The last value given. `Value` is for an option whose values the parser or the core checks. */
  text<Value extends string = string>(name: string): Value | undefined {
    return this.values.get(name)?.at(-1) as Value | undefined;
  }

  number(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) && Number.isFinite(Number(text)))
      return Number(text);
    throw new InputError(`--${name} must be a number, not "${text}".`);
  }

  whole(name: string, min = 0, max = 2 ** 32 - 1): number | undefined {
    const value = this.number(name);
    if (value === undefined || (Number.isInteger(value) && value >= min && value <= max)) return value;
    throw new InputError(`--${name} must be a whole number from ${min} to ${max}, not ${this.text(name)}.`);
  }
}

export function parseArguments(name: CommandName, words: string[]): Arguments {
  const command: Command = COMMANDS[name];
  // The generators' parameters are the core's to know, so `generate` takes any option.
  const parameters = name === 'generate' ? words.flatMap((word) => /^--([^=]+)/.exec(word)?.[1] ?? []) : [];
  const options = [...command.options, ...parameters.map((name) => ({ name, value: 'N', help: '' }))];
  const types = options.map(({ name, value }) => [name, { type: value ? 'string' : 'boolean' }] as const);
  const { tokens } = parseArgs({
    args: words,
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });
  const given = new Arguments();
  for (const token of tokens) {
    if (token.kind === 'option') {
      const option = options.find((candidate) => candidate.name === token.name);
      if (!option) throw new InputError(`Unknown option ${token.rawName}. See redblue ${name} --help.`);
      given.add(option.name, checkedValue(option, token.value, token.inlineValue));
    } else if (token.kind === 'positional') {
      const [, key, value] = (name === 'generate' && /^([^=]+)=(.*)/.exec(token.value)) || [];
      if (key) given.add(key, value ?? '');
      else given.operands.push(token.value);
    }
  }
  checkOperands(name, given.operands);
  return given;
}

function checkedValue(
  { name, value: takes }: Option,
  value: string | undefined,
  inline: boolean | undefined,
): string {
  if (!takes && value !== undefined) throw new InputError(`--${name} takes no value.`);
  if (!takes) return '';
  if (value === undefined || (!inline && value.startsWith('--')))
    throw new InputError(`--${name} needs a value.`);
  if (typeof takes === 'string') return value;
  if (takes.includes(value.toLowerCase())) return value.toLowerCase();
  throw new InputError(`--${name} must be one of ${takes.join(', ')}, not "${value}".`);
}

function checkOperands(name: CommandName, operands: string[]): void {
  const expected: string[] = COMMANDS[name].operands;
  if (operands.length === expected.length) return;
  const missing = expected[operands.length];
  const fault = missing ? `${missing} is missing` : `"${operands[expected.length]}" is one argument too many`;
  throw new InputError(
    `${fault}. Usage: redblue ${[name, ...expected].join(' ')} [options]. See redblue ${name} --help.`,
  );
}
