// A static fault tree in Galileo's format: `toplevel "T";`, gates such as `"T" 2of3 "A" "B" "C";`, and basic
// events such as `"A" lambda=0.01;`.
import { InputError } from '../../errors.ts';
import type { Gate } from '../../instance.ts';
import { listed, quoted } from '../../wording.ts';
import { checkLimit, faultAt, noteTitle } from '../text/faults.ts';
import { findName, unknownName } from '../text/names.ts';
import type { Job, Reading } from '../types.ts';
import { weighGalileo } from './galileo-probabilities.ts';
import { chooseTop, readingOfTree, weighedTree } from './top-event.ts';

interface Statement {
  line: number;
  /** With their quotation marks. */
  words: string[];
}

interface Element {
  name: string;
  line: number;
  /** In lower case. A basic event has none. */
  kind?: string;
  inputs: string[];
  /** A basic event's, such as `lambda` and `prob`. */
  attributes: Map<string, string>;
}

const TOKEN =
  /"[^"\n]*"|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#).*|[;\n"]|[^\s;"=]*[ \t]{0,20}=[ \t]*[^\s;"]*|[^\s;"=]+/g;
const DYNAMIC = /^(pand|por|seq|[cwh]sp|spare|[fpr]dep|mutex|\d*insp(ection)?|inspmodule|rep(air)?)\b/;
const VOTE = /^(?:(\d+)(?:of|\/|oo)(\d+)|vot(\d+))$/;

const unquoted = (word: string) => word.replace(/^"(.*)"$/, '$1').normalize('NFC');

export function readGalileo(job: Job): Reading {
  const { options } = job;
  const { elements, toplevel } = parse(job);
  const allGates = [...elements.values()].filter(({ kind }) => kind);
  const used = new Set(allGates.flatMap(({ inputs }) => inputs));
  const roots = allGates.filter(
    ({ name, kind = '' }) => name === toplevel || (!used.has(name) && !DYNAMIC.test(kind)),
  );
  const wanted = options.top ?? toplevel;
  if (wanted === undefined)
    throw new InputError('A Galileo fault tree needs a line such as: toplevel "System";');
  const top = elements.get((options.top && findName([...elements.keys()], wanted)) ?? wanted);
  if (!top)
    throw unknownName(
      'top event',
      wanted,
      roots.map(({ name }) => name),
    );

  const reached = new Set([top.name]);
  for (const name of reached) for (const input of elements.get(name)?.inputs ?? []) reached.add(input);
  // A dependency or a sequence acts on its inputs, though no gate reads it.
  const dynamic = allGates.find(
    ({ kind = '', name, inputs }) => DYNAMIC.test(kind) && [name, ...inputs].some((one) => reached.has(one)),
  );
  if (dynamic) {
    const gate = `${quoted(dynamic.name)} is a dynamic gate (${DYNAMIC.exec(dynamic.kind ?? '')?.[0].toUpperCase()})`;
    throw faultAt(
      dynamic.line,
      `${gate}. Only a static fault tree can be solved: and, or and votes such as 2of3.`,
    );
  }
  const gates = allGates.filter(({ name }) => reached.has(name)).map(toGate);
  const variables = [...reached].filter((name) => !elements.get(name)?.kind);
  const lacking = variables.filter((name) => !elements.has(name));
  // The format defines every event, so this is a slip or a file that was cut short.
  const caveats = lacking.length > 0 && {
    caveats: [`Not defined, and taken for basic events: ${listed(lacking)}.`],
  };
  const reading = readingOfTree({ variables, gates, output: top.name, ...caveats }, [chooseTop(roots, top)]);
  const events = new Map(variables.map((name) => [name, elements.get(name)?.attributes]));
  return weighedTree(reading, job, {
    areGiven: [...events.values()].some((attributes) => attributes?.size),
    weigh: () => weighGalileo(events, options),
  });
}

function toGate({ name, line, kind = '', inputs }: Element): Gate {
  const fault = (cause: string) => faultAt(line, `gate ${quoted(name)} ${cause}`);
  if (inputs.length === 0) throw fault('has no input.');
  if (kind === 'and' || kind === 'or') return { name, op: kind, inputs };
  const [, least, total = inputs.length, alone] = VOTE.exec(kind) ?? [];
  if (/^(not|xor|nand|nor)$/.test(kind))
    throw fault(`is ${kind.toUpperCase()}, so the tree is not monotone (coherent).`);
  if (!least && !alone)
    throw fault(`is of the unknown kind ${quoted(kind)}. Use and, or, or a vote such as 2of3.`);
  if (Number(total) !== inputs.length) throw fault(`is ${kind}, but has ${inputs.length} inputs.`);
  return { name, op: 'atleast', min: Number(least ?? alone), inputs };
}

function parse(job: Job): { elements: Map<string, Element>; toplevel?: string } {
  const elements = new Map<string, Element>();
  let toplevel: string | undefined;
  for (const { line, words } of statementsOf(job)) {
    const [first = '', ...rest] = words;
    if (/^param$/i.test(first)) continue;
    if (/^toplevel$/i.test(first)) {
      if (toplevel !== undefined || rest.length !== 1)
        throw faultAt(line, 'there must be one toplevel, with one name and a semicolon.');
      toplevel = unquoted(rest[0] ?? '');
      continue;
    }
    const element = toElement(unquoted(first), rest, line);
    const earlier = elements.get(element.name);
    if (earlier)
      throw faultAt(line, `${quoted(element.name)} is defined twice: also on line ${earlier.line}.`);
    checkLimit(elements.set(element.name, element).size, job.limits.names, 'events');
  }
  return { elements, toplevel };
}

function toElement(name: string, words: string[], line: number): Element {
  const isAttribute = (word: string) => !word.startsWith('"') && word.includes('=');
  const [kind = '=', ...inputs] = words;
  const isGate = !isAttribute(kind) || DYNAMIC.test(kind.toLowerCase());
  const stray = isGate
    ? inputs.find(
        (word) =>
          isAttribute(word) ||
          /^(and|or)$/i.test(word) ||
          VOTE.test(word) ||
          (/^[a-z]+$/.test(word) && DYNAMIC.test(word)),
      )
    : inputs.find((word) => !isAttribute(word));
  if (stray !== undefined)
    throw faultAt(
      line,
      `${quoted(unquoted(stray))} does not belong to ${quoted(name)}. Is a semicolon missing?`,
    );
  if (isGate)
    return { name, line, kind: kind.toLowerCase(), inputs: inputs.map(unquoted), attributes: new Map() };
  const pairs = words
    .map((word) => word.split(/\s*=\s*/))
    .map(([key = '', value = '']) => [key.toLowerCase(), value] as const);
  return { name, line, inputs: [], attributes: new Map(pairs) };
}

function statementsOf({ text, notices }: Job): Statement[] {
  const statements: Statement[] = [];
  const endsAtLineEnd = !text.includes(';');
  let line = 1;
  let open: Statement | undefined;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '"') throw faultAt(line, 'a quote is not closed.');
    if (token === ';' || (token === '\n' && endsAtLineEnd)) open = undefined;
    else if (token !== '\n' && !/^(\/[*/]|#)/.test(token)) {
      if (
        open &&
        statements.length === 1 &&
        open.line < line &&
        /^toplevel$/i.test(token) &&
        !/["=]/.test(open.words.join())
      ) {
        noteTitle(statements.splice(0), notices);
        open = undefined;
      }
      if (!open) statements.push((open = { line, words: [] }));
      open.words.push(token.trim());
    }
    if (token === '\n' || token.startsWith('/*')) line += token.split('\n').length - 1;
  }
  return statements;
}
