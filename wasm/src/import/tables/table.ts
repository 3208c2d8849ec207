// A labelled table as Red-Blue Set Cover: positive rows are blue, the others red, and each feature is a set.
// The cheapest cover is the OR of features that matches every positive row and the fewest others.
import { InputError } from '../../errors.ts';
import type { RedBlueInstance } from '../../instance.ts';
import { heldOutName } from '../../rule.ts';
import { withWeights } from '../../weights.ts';
import { counted, grouped, listed, quoted, shortened } from '../../wording.ts';
import { chooseHeader, chooseYesOrNo } from '../choices.ts';
import { isTwoSided } from '../red-blue-options.ts';
import { checkLimit, onLines } from '../text/faults.ts';
import { findName, UniqueNames, unknownName } from '../text/names.ts';
import { isNumber, isWhole, parseNumber, type DecimalMark } from '../text/numbers.ts';
import { tally } from '../text/rows.ts';
import { chooseDecimal, typeColumn, withOneSpelling, type TypedColumn } from './columns.ts';
import { featuresOf, type Classes, type Feature } from './features.ts';
import { forcedErrors } from './forced-errors.ts';
import { holdOut } from './hold-out.ts';
import { isNa, layOutTable, type Column, type Table } from './layout.ts';
import { ruleChoices, withSuggestions } from './rule-options.ts';
import { PREVIEW_ROWS, type Choice, type Job, type Preview, type Reading } from '../types.ts';

/** Thresholds grow with the square of the rows, so all numeric columns together get this many memberships. */
const THRESHOLD_MEMBERSHIPS = 2_000_000;
const OFFERED_VALUES = 200;
const LABEL_LENGTH = 240;

export function readTable(job: Job): Reading {
  const { options, notices } = job;
  const whole = layOutTable(job);
  for (const name of options.keep ?? []) takeNaAsValue(findColumn(whole, name));
  const decimal = chooseDecimal(whole, options.decimal);
  const named = options.label === undefined ? undefined : findColumn(whole, options.label);
  const choices = [chooseHeader(whole.hasHeader), ...decimal.choices, chooseLabel(whole, named)];
  if (!named) return { choices, preview: preview(whole, new Map()) };
  const table = withoutUnlabelled(whole, named, notices);
  const label = findColumn(table, named.name);
  const isKept = options.keep?.some((name) => findColumn(table, name) === label);
  const classes = isKept ? label.cells : classesOf(label, decimal.mark, notices);
  const choice = choosePositive(label, classes, options.positive, decimal.mark);
  choices.push(choice);
  const columns = typeColumns(table, label, decimal.mark, job);
  choices.push(...chooseZeros(columns, job));
  const kinds = new Map([
    ...columns.map(({ name, kind }): [string, string] => [name, kind]),
    [label.name, 'label'],
  ]);
  if (choice.chosen === undefined || choices.some(({ missing }) => missing))
    return { choices, preview: preview(table, kinds) };
  const positive = classes.map((value) => value === choice.chosen);
  job.options = withSuggestions(options, positive);
  choices.push(...ruleChoices(job));
  const instance = toInstance(table.lines, positive, columns, job);
  instance.origin = { kind: 'table', label: label.name, positive: choice.chosen };
  const forced = options.cover === undefined && !isTwoSided(job.options) ? forcedErrors(instance) : undefined;
  if (forced) notices.push(forced);
  const outcome = ` ${grouped(positive.filter(Boolean).length)} of the rows are positive, and the columns give ${counted(instance.sets.length, 'feature')}.`;
  return { source: instance, choices, preview: preview(table, kinds, outcome) };
}

function findColumn({ columns }: Table, wanted: string): Column {
  const names = columns.map(({ name }) => name);
  const name = findName(names, wanted);
  const column =
    name === undefined && isWhole(wanted)
      ? columns[Number(wanted) - 1]
      : columns.find((candidate) => candidate.name === name);
  if (!column) throw unknownName('column', wanted, names);
  return column;
}

/** Among numbers it stays a gap. */
function takeNaAsValue(column: Column): void {
  if (column.cells.some(Boolean) && column.cells.every((cell) => cell === '' || isNumber(cell))) return;
  column.cells = column.cells.map((cell, row) =>
    isNa(column.written[row] ?? '') ? (column.written[row] ?? '') : cell,
  );
}

function chooseZeros(columns: TypedColumn[], { options, notices }: Job): Choice[] {
  const names = columns.filter(({ kind }) => kind === '0/1').map(({ name }) => name);
  if (names.length === 0) return [];
  if (!options.zeros)
    notices.push(
      `A 0/1 column (${listed(names)}) has no "= 0" feature, so a rule cannot ask for its absence. --zeros yes adds it.`,
    );
  return [chooseYesOrNo('zeros', 'Should a 0/1 column give the feature "= 0" too?', options.zeros === 'yes')];
}

function noteMissing(columns: Column[], typed: TypedColumn[], notices: string[]): void {
  const gaps = columns.flatMap(({ name, cells, written }, index) => {
    const kind = typed[index]?.kind;
    const missing = kind === 'identifier' ? [] : written.filter((_, row) => cells[row] === '');
    return missing.length > 0
      ? [{ name, missing, mayBeValue: kind === 'category' && missing.some(isNa) }]
      : [];
  });
  if (gaps.length === 0) return;
  const spellings = new Set(gaps.flatMap(({ missing }) => missing.map((cell) => cell || 'empty')));
  const count = gaps.reduce((sum, { missing }) => sum + missing.length, 0);
  const doubtful = gaps.find(({ mayBeValue }) => mayBeValue);
  notices.push(
    `${counted(count, 'cell')} (${listed([...spellings])}) ${count === 1 ? 'was' : 'were'} taken as missing, in ${listed(gaps.map(({ name }) => quoted(name)))}.` +
      (doubtful ? ` If NA is a value, use its column as it stands: --keep ${quoted(doubtful.name)}.` : ''),
  );
}

function chooseLabel({ columns }: Table, label: Column | undefined): Choice {
  const values = columns.map(({ name, cells }) => ({
    value: name,
    note: listed(
      [...new Set(cells)].filter(Boolean).map((cell) => shortened(cell, 20)),
      3,
    ),
  }));
  return {
    option: 'label',
    question: 'Which column should the rule predict?',
    values,
    chosen: label?.name,
    missing: !label,
  };
}

function withoutUnlabelled(table: Table, label: Column, notices: string[]): Table {
  const unlabelled = table.lines.filter((_, row) => !label.cells[row]).map((line) => ({ line }));
  if (unlabelled.length === 0) return table;
  if (unlabelled.length === table.lines.length)
    throw new InputError(`The column ${quoted(label.name)} is empty.`);
  const advice = label.written.some((cell, row) => isNa(cell) && !label.cells[row])
    ? ` If NA is a value, give --keep ${quoted(label.name)}.`
    : '';
  notices.push(
    `Left out ${counted(unlabelled.length, 'row')} without a value for ${quoted(label.name)} (${onLines(unlabelled)}).${advice}`,
  );
  const labelled = <T>(values: T[]) => values.filter((_, row) => label.cells[row]);
  const columns = table.columns.map((column) => ({
    ...column,
    cells: labelled(column.cells),
    written: labelled(column.written),
  }));
  return { ...table, columns, lines: labelled(table.lines) };
}

/** 1, 1.0 and 1,0 are one class, as are Yes and yes. */
function classesOf(label: Column, mark: DecimalMark, notices: string[]): string[] {
  if (!label.cells.every((cell) => isNumber(cell) && /^[+-]?[\d.,]{1,15}$/.test(cell)))
    return withOneSpelling(label, notices);
  return label.cells.map((cell) => String(parseNumber(cell, mark) ?? cell));
}

function choosePositive(
  label: Column,
  classes: string[],
  wanted: string | undefined,
  mark: DecimalMark,
): Choice {
  const counts = [...tally(classes)].sort((a, b) => b[1] - a[1]);
  const names = counts.map(([value]) => value);
  let chosen: string | undefined;
  if (wanted !== undefined) {
    chosen =
      findName(names, wanted) ??
      findName(names, String(parseNumber(wanted, mark) ?? parseNumber(wanted, 'point') ?? wanted));
    if (chosen === undefined) throw unknownName(`row whose ${quoted(label.name)} is`, wanted, names);
  }
  const values = counts
    .filter(([value], rank) => rank < OFFERED_VALUES || value === chosen)
    .map(([value, count]) => ({ value, note: counted(count, 'row') }));
  return {
    option: 'positive',
    question: `Which value of ${quoted(label.name)} is positive?`,
    values,
    chosen,
    missing: chosen === undefined,
  };
}

function typeColumns(
  table: Table,
  label: Column,
  mark: DecimalMark,
  { options, notices }: Job,
): TypedColumn[] {
  const [ignored, kept] = [options.ignore, options.keep].map(
    (names) => new Set(names?.map((name) => findColumn(table, name))),
  );
  const used = table.columns.filter((column) => column !== label && !ignored?.has(column));
  const typing = { lines: table.lines, mark, notices };
  const columns = used.map((column) =>
    typeColumn(column, typing, kept?.has(column) === true, column === table.columns[0] && used.length > 1),
  );
  for (const { name, kind } of columns) {
    if (kind === 'identifier')
      notices.push(`Column ${quoted(name)} identifies rows, so it is left out of the rule.`);
  }
  noteMissing(used, columns, notices);
  return columns;
}

function toFeatures(columns: TypedColumn[], positive: Classes, { options, notices, limits }: Job): Feature[] {
  const budget = THRESHOLD_MEMBERSHIPS / columns.filter(({ kind }) => kind === 'number').length;
  const thinned: string[] = [];
  let memberships = 0;
  const features = columns.flatMap((column) => {
    const made = featuresOf(column, positive, budget, options.zeros === 'yes');
    if (made.thinned) thinned.push(column.name);
    memberships += made.features.reduce((sum, { rows }) => sum + rows.length, 0);
    checkLimit(memberships, limits.memberships, 'memberships (rows times the features they have)');
    return made.features;
  });
  if (thinned.length > 0) {
    notices.push(
      `The table is too large to try every threshold of ${listed(thinned)}. A rule is best only among those kept.`,
    );
  }
  return features;
}

function toInstance(lines: number[], positive: boolean[], columns: TypedColumn[], job: Job): RedBlueInstance {
  const isHeld = holdOut(positive, job.options);
  const classes = positive.map((isPositive, row) => (isHeld[row] ? undefined : isPositive));
  const rowNames = lines.map((line, row) =>
    isHeld[row] ? heldOutName(`line ${line}`, positive[row]!) : `line ${line}`,
  );
  const side = (rows: Iterable<number>, blue: boolean) =>
    [...rows].filter((row) => (classes[row] === true) === blue).map((row) => rowNames[row] ?? '');
  const names = new UniqueNames(rowNames);
  const labels = rowLabels(rowNames, columns);
  const sets = toFeatures(columns, classes, job).map((feature) => {
    const name = names.claim(shortened(feature.name, LABEL_LENGTH));
    if (name !== feature.term) labels.push([name, shortened(feature.term, LABEL_LENGTH)]);
    return { name, red: side(feature.rows, false), blue: side(feature.rows, true) };
  });
  const instance: RedBlueInstance = {
    version: 1,
    problem: 'rbsc',
    red: side(lines.keys(), false),
    blue: side(lines.keys(), true),
    sets,
    labels,
  };
  const free = rowNames.filter((_, row) => isHeld[row]).map((name): [string, number] => [name, 0]);
  return free.length > 0 ? withWeights(instance, { red: free }) : instance;
}

/** An identifier is no feature, but it is how the user knows a row. */
function rowLabels(rowNames: string[], columns: TypedColumn[]): [string, string][] {
  const identifier = columns.find((column) => column.kind === 'identifier');
  if (identifier?.kind !== 'identifier') return [];
  return identifier.cells.flatMap((cell, row): [string, string][] =>
    cell ? [[rowNames[row] ?? '', shortened(`${identifier.name} ${cell}`, LABEL_LENGTH)]] : [],
  );
}

function preview({ columns, lines }: Table, kinds: Map<string, string>, outcome = ''): Preview {
  return {
    summary: `A table with ${counted(lines.length, 'row')} and ${counted(columns.length, 'column')}.${outcome}`,
    columns: columns.map(({ name }) => (kinds.has(name) ? `${name} (${kinds.get(name)})` : name)),
    rows: lines.slice(0, PREVIEW_ROWS).map((_, row) => columns.map(({ cells }) => cells[row] ?? '')),
  };
}
