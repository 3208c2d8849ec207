// An answer as lines for a terminal.
import type { Answer, AnswerList } from '../answer.ts';
import { provenanceNotes } from '../provenance.ts';
import type { Result } from '../result.ts';
import { grouped } from '../wording.ts';

// The first list is the choice itself and is always whole. The others follow from it.
const SHOWN_CONSEQUENCES = 50;

export function answerLines({ readAs, headline, verdict, rule, lists, notes }: Answer): string[] {
  const isChoice = (index: number) => index === 0 && rule === undefined;
  const details = [
    ...(rule === undefined ? [] : [`Rule: ${rule}`]),
    ...lists.flatMap((list, index) => listLines(list, isChoice(index) ? Infinity : SHOWN_CONSEQUENCES)),
  ];
  return [
    ...(readAs ? [readAs] : []),
    `${headline} ${verdict}`,
    ...notes,
    ...(details.length > 0 ? ['', ...details] : []),
  ];
}

function listLines({ heading, items }: AnswerList, most: number): string[] {
  const shown = items.slice(0, most);
  const names = shown.map(({ name, label }) => (label ? `${name}: ${label}` : name));
  if (items.length > most) names.push(`and ${grouped(items.length - most)} more (--csv lists all)`);
  const title = `${heading} (${grouped(items.length)}):`;
  return shown.some(({ label }) => label)
    ? [title, ...names.map((name) => `  ${name}`)]
    : [`${title} ${names.join(', ')}`];
}

export function figureLines(result: Result): string[] {
  const { algorithm, status, cost, lowerBound, seconds, stats } = result;
  const notes = provenanceNotes(result).map(([heading, text]) => `${heading}: ${text}`);
  const figures = cost === undefined ? '' : `, cost ${cost}, lower bound ${lowerBound}`;
  const shape =
    stats.depth === undefined ? [] : [`Layered circuit: depth t = ${stats.depth}, size N = ${stats.size}`];
  return [...notes, ...shape, `${algorithm}: ${status}${figures}, ${seconds.toFixed(3)} s`];
}
