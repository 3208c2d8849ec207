import type { FileReading } from '../../../solver/file-commands.ts';
import { presentWork, type Presentation, type Turn } from '../../../state/present.ts';
import { carriedCost } from '../share/carried-cost.ts';
import { withSharedAnswer } from '../share/shared-answer.ts';

/** Solves the report's instance with its options. The run ends in the report's answer, unless it does better. */
export async function openReport({ instance, report }: FileReading, turn: Turn): Promise<void> {
  if (!instance || !report) return;
  const { run, notices, fileName } = report;
  const { answer, options, name = 'From a report' } = run;
  const how: Presentation = { keep: true, options, turn };
  const cost = await carriedCost(instance, run);
  if (answer && cost !== undefined)
    how.amend = (own) => withSharedAnswer(instance, own, answer, cost, 'report');
  await presentWork(Promise.resolve({ name, instance, notices, fileName }), how);
}
