// Parses the words of one command.
import { parseArgs } from 'node:util';
import { InputError } from '../errors.ts';

export interface Option {
  name: string;
  /** What the help calls its value, or the values that it takes. A switch has none. */
  value?: string | readonly string[];
  help: string;
}

export interface Usage {
  operands: string[];
  options: Option[];
  /** Takes any other option too, as the generators' parameters are the core's to know. */
  takesParameters?: boolean;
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

export function parseArguments(name: string, command: Usage, words: string[]): Arguments {
  const parameters = command.takesParameters
    ? words.flatMap((word) => /^--([^=]+)/.exec(word)?.[1] ?? [])
    : [];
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
      const [, key, value] = (command.takesParameters && /^([^=]+)=(.*)/.exec(token.value)) || [];
      if (key) given.add(key, value ?? '');
      else given.operands.push(token.value);
    }
  }
  checkOperands(name, command.operands, given.operands);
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

function checkOperands(name: string, expected: string[], operands: string[]): void {
  // A fault tree's model may be several files.
  if (operands.length === expected.length || (expected[0] === 'FILE' && operands.length > expected.length))
    return;
  const missing = expected[operands.length];
  const fault = missing ? `${missing} is missing` : `"${operands[expected.length]}" is one argument too many`;
  throw new InputError(
    `${fault}. Usage: redblue ${[name, ...expected].join(' ')} [options]. See redblue ${name} --help.`,
  );
}
