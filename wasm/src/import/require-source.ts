import type { InstanceSource } from '../engine.ts';
import { InputError } from '../errors.ts';
import { grouped } from '../wording.ts';
import { FORMAT_NAMES, FORMATS } from './formats.ts';
import type { Choice, Imported } from './types.ts';

const LISTED_VALUES = 60;

/** For callers that cannot ask: the instance, or an error that lists the missing choices and files. */
export function requireSource(
  { source, format, choices, missingFiles, preview }: Imported,
  optionPrefix = '',
): InstanceSource {
  if (source !== undefined) return source;
  const questions = choices.filter(({ missing }) => missing).flatMap((choice) => ask(choice, optionPrefix));
  if (missingFiles)
    questions.push(`Give ${missingFiles.length === 1 ? 'it' : 'them'} together with the model.`);
  const guessed = choices.some(({ option }) => option === 'label' || option === 'k');
  const otherwise = `To read it as other than ${FORMATS[format].name}, give ${optionPrefix}format: ${FORMAT_NAMES.join(', ')}.`;
  throw new InputError([preview.summary, ...questions, ...(guessed ? [otherwise] : [])].join('\n'));
}

/** `firstCell` is `--first-cell` on the command line. */
function flagOf(option: string): string {
  return option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

function ask({ option, question, values, max = 0 }: Choice, prefix: string): string[] {
  if (option === 'k') return [`${question} Give ${prefix}k, from 1 to ${grouped(max)}.`];
  const next = option === 'label' ? `, and its positive value with ${prefix}positive` : '';
  const more = values.length - LISTED_VALUES;
  return [
    `${question} Give one of these with ${prefix ? prefix + flagOf(option) : option}${next}:`,
    ...values.slice(0, LISTED_VALUES).map(({ value, note }) => `  ${value}${note ? `  (${note})` : ''}`),
    ...(more > 0 ? [`  and ${grouped(more)} more`] : []),
  ];
}
