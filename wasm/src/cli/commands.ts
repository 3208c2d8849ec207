// The commands, as one table that both the parser and the help read.
import type { Arguments, Usage } from './arguments.ts';
import { DEFAULT_PORT, GENERATING, PINS, READING, SOLVING, TO } from './options.ts';

interface Command extends Usage {
  summary: string;
  load(): Promise<{ run(given: Arguments): Promise<number> }>;
}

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
    options: [{ name: 'json', help: 'print the verdict as JSON' }, ...PINS, ...READING],
    load: () => import('./check.ts'),
  },
  relax: {
    operands: ['FILE'],
    summary: 'Bounds the optimum from below by the plain LP, Sherali–Adams and an SDP.',
    options: [
      { name: 'time-limit', value: 'SECONDS', help: 'for all of them together (default 10)' },
      {
        name: 'rounds',
        value: 'N',
        help: "the most rounds of the SDP's cuts (default: until they gain little)",
      },
      { name: 'plain-only', help: 'solve the plain LP alone' },
      { name: 'json', help: 'print the bounds as JSON' },
      ...READING,
    ],
    load: () => import('./relax.ts'),
  },
  'gap-weights': {
    operands: [],
    summary: "Calculates the weight of each layer in the paper's integrality gap.",
    options: [
      { name: 'epsilon', value: 'E', help: "the paper's ε, from 0.001 to below 1" },
      { name: 'depth', value: 'T', help: 'an odd number of layers' },
      { name: 'json', help: 'print the weights as JSON' },
    ],
    load: () => import('./gap-weights.ts'),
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
    options: GENERATING,
    takesParameters: true,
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
