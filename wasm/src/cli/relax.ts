import { describeOptimum, describeRung, RUNGS, type Ladder } from '../ladder.ts';
import type { Arguments } from './arguments.ts';
import { readInput, solveOptions } from './input.ts';
import { print, warn } from './terminal.ts';

const PROGRESS_INTERVAL_SECONDS = 0.5;

export async function run(given: Arguments): Promise<number> {
  const rounds = given.whole('rounds', 0, 1_000_000);
  const { engine, source, notices } = await readInput(given);
  const { timeLimit } = solveOptions(given, engine);
  const ladder = engine.relax(
    source,
    { timeLimit, rounds, plainOnly: given.has('plain-only') },
    progressPrinter(),
  );
  for (const warning of ladder.warnings) warn(`warning: ${warning}`);
  if (given.has('json')) print(JSON.stringify({ ...ladder, warnings: [...notices, ...ladder.warnings] }));
  else print(...ladderLines(ladder));
  return ladder.reason === undefined ? 0 : 1;
}

function progressPrinter(): (ladder: Ladder) => void {
  let due = PROGRESS_INTERVAL_SECONDS;
  return ({ seconds, rungs }) => {
    const working = RUNGS.find(({ name }) => rungs[name].state === 'working');
    if (seconds < due || !working) return;
    due = seconds + PROGRESS_INTERVAL_SECONDS;
    const { value } = describeRung(rungs[working.name]);
    warn(`${seconds.toFixed(2).padStart(6)} s  ${working.title}: ${value}`);
  };
}

function ladderLines(ladder: Ladder): string[] {
  if (ladder.reason !== undefined) return [`This instance has no answer: ${ladder.reason}`];
  const rows = [
    ...RUNGS.map(({ name, title }) => ({ title, ...describeRung(ladder.rungs[name]) })),
    { title: 'Optimum', ...describeOptimum(ladder) },
  ];
  const width = Math.max(...rows.map(({ title }) => title.length));
  return [
    ...rows.map(({ title, value, note }) => `${title.padEnd(width)}  ${value}${note && `  (${note})`}`),
    '',
    `${ladder.nodes} gates and variables, ${ladder.seconds.toFixed(3)} s`,
  ];
}
