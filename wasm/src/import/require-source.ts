import type { InstanceSource } from '../engine.ts';
import { InputError } from '../errors.ts';
import { grouped } from '../wording.ts';
import { FORMATS, type Choice, type Imported } from './types.ts';

const LISTED_VALUES = 60;

/** For callers that cannot ask: the instance, or an error that lists the missing choices. */
export function requireSource(
  { source, format, choices, preview }: Imported,
  optionPrefix = '',
): InstanceSource {
  if (source !== undefined) return source;
  const questions = choices.filter(({ missing }) => missing).flatMap((choice) => ask(choice, optionPrefix));
  const guessed = choices.some(({ option }) => option === 'label' || option === 'k');
  const otherwise = `If this is no ${FORMATS[format]}, give ${optionPrefix}format: ${Object.keys(FORMATS).join(', ')}.`;
  throw new InputError([preview.summary, ...questions, ...(guessed ? [otherwise] : [])].join('\n'));
}

function ask({ option, question, values, max = 0 }: Choice, prefix: string): string[] {
  if (option === 'k') return [`${question} Give ${prefix}k, from 1 to ${grouped(max)}.`];
  const next = option === 'label' ? `, and its positive value with ${prefix}positive` : '';
  const more = values.length - LISTED_VALUES;
  return [
    `${question} Give one of these with ${prefix}${option}${next}:`,
    ...values.slice(0, LISTED_VALUES).map(({ value, note }) => `  ${value}${note ? `  (${note})` : ''}`),
    ...(more > 0 ? [`  and ${grouped(more)} more`] : []),
  ];
}
