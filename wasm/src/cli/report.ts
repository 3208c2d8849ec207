// An answer as lines for a terminal.
import { commonItems, describeList } from '../alternatives.ts';
import { chosenNames, describeAnswer, underPins, type Answer, type AnswerList } from '../answer.ts';
import type { Instance } from '../instance.ts';
import type { Pins } from '../judge.ts';
import { describeProof, wordNeed } from '../proof.ts';
import { provenanceNotes } from '../provenance.ts';
import type { Evaluation, Result } from '../result.ts';
import { isTable, termsOf } from '../rule.ts';
import { costText, hasProbabilities } from '../weights.ts';
import { grouped, listed } from '../wording.ts';

// The first list is the choice itself and is always whole. The others follow from it.
const SHOWN_CONSEQUENCES = 50;

export function reportLines(
  instance: Instance,
  result: Result,
  evaluation: Evaluation | undefined,
  { require = [], forbid = [] }: Pins,
): string[] {
  const answer = describeAnswer(instance, result, evaluation);
  const pins = [
    ...(require.length > 0 ? [`Required: ${require.join(', ')}`] : []),
    ...(forbid.length > 0 ? [`Forbidden: ${forbid.join(', ')}`] : []),
  ];
  const isPinned = pins.length > 0;
  return [
    answerLines(isPinned ? underPins(answer, result) : answer, termLines(instance, result)),
    pins,
    alternativeLines(instance, result),
    [...proofLines(instance, result, isPinned), ...figureLines(result)],
  ]
    .filter((part) => part.length > 0)
    .flatMap((part, index) => (index > 0 ? ['', ...part] : part));
}

function answerLines({ readAs, headline, verdict, rule, lists, notes }: Answer, terms: string[]): string[] {
  const isChoice = (index: number) => index === 0 && rule === undefined;
  const details = [
    ...(rule === undefined ? [] : [...terms, `Rule: ${rule}`]),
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

/** Every column but the last is set to the right. */
function aligned(rows: string[][]): string[] {
  const widths = (rows[0] ?? [])
    .slice(0, -1)
    .map((_, column) => rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0));
  return rows.map((row) => `  ${row.map((cell, column) => cell.padStart(widths[column] ?? 0)).join('  ')}`);
}

function termLines(instance: Instance, { solution }: Result): string[] {
  const terms = isTable(instance) ? termsOf(instance, solution?.sets ?? []) : [];
  if (terms.length < 2) return [];
  return aligned([
    ['finds', 'alone', 'wrong', 'term'],
    ...terms.map(({ text, finds, findsAlone, getsWrong }) => [
      ...[finds, findsAlone, getsWrong].map(({ length }) => grouped(length)),
      text,
    ]),
  ]);
}

function alternativeLines(instance: Instance, result: Result): string[] {
  const { answers = [], answersProven = 0 } = result;
  if (answers.length === 0) return [];
  const rows = answers.map(({ cost, solution }, index) => [
    `${index + 1}.`,
    costText(instance, cost),
    (chosenNames(solution).join(', ') || 'nothing') + (index < answersProven ? '' : '  (not proven)'),
  ]);
  const common = commonItems(answers).map(({ heading, items }) => {
    const names = items.map(({ name, label }) => (label ? `${name} (${label})` : name));
    return `${heading}: ${names.join(', ') || 'nothing'}`;
  });
  const head = [
    '',
    hasProbabilities(instance) ? 'probability' : 'cost',
    instance.problem === 'mmsa' ? 'answer' : 'sets',
  ];
  return [describeList(instance, result), ...aligned([head, ...rows]), ...common];
}

function proofLines(instance: Instance, result: Result, isPinned: boolean): string[] {
  if (!result.proof || !result.solution) return [];
  const needs = (result.proof.needs ?? []).map((need) => {
    const { head, ways } = wordNeed(instance, need);
    return `  ${head} ${listed(ways, 12)} (${costText(instance, need.cost)})`;
  });
  return [describeProof(instance, result, isPinned), ...needs];
}

function figureLines(result: Result): string[] {
  const { algorithm, status, cost, lowerBound, seconds, stats } = result;
  const notes = provenanceNotes(result).map(([heading, text]) => `${heading}: ${text}`);
  const figures = cost === undefined ? '' : `, cost ${cost}, lower bound ${lowerBound}`;
  const shape =
    stats.depth === undefined ? [] : [`Layered circuit: depth t = ${stats.depth}, size N = ${stats.size}`];
  return [...notes, ...shape, `${algorithm}: ${status}${figures}, ${seconds.toFixed(3)} s`];
}
