// Gathers what a report shows, and saves it as one HTML file.
import { render } from 'preact';
import { reportJson, type Instance, type LinkState, type Result } from '#redblue';
import { drawStill } from '../../../picture/export/still.ts';
import { call, pool } from '../../../solver/index.ts';
import { options, type PageOptions } from '../../../state/run.ts';
import { baseline, FIRST_LIST_LENGTH, pins, SIDE_TIME_LIMIT } from '../../../state/what-if.ts';
import { work } from '../../../state/work.ts';
import { download } from '../../../ui/download.ts';
import { mainFigures } from '../results/Figures.tsx';
import { evaluationOf, optimalWord, wordAnswer } from '../results/use-answer.ts';
import { answerMarks } from '../what-if/answer-marks.ts';
import { withNeeds } from '../what-if/need-marks.ts';
import { Report } from './Report.tsx';

const PICTURE_SIZE = { width: 760, height: 460 };

export async function saveReport(instance: Instance, result: Result): Promise<void> {
  // The visitor may go on while the alternatives are sought, so the page is read first.
  const page = {
    work: work.value,
    pins: pins.value,
    baseline: pins.value.size > 0 ? baseline.value : undefined,
  };
  const asked = options.value;
  const answer = wordAnswer(instance, result, await evaluationOf(instance, result));
  const optimal = optimalWord(instance);
  const { name, notices = [], fileName } = page.work;
  const run: LinkState = { view: 'run', source: { instance }, name, options: asked, answer: result.solution };
  // The report then says that it lacks the instance.
  const link = await call('encodeLink', run).catch(() => undefined);
  const marks = answerMarks(instance, result.solution, page.pins, page.baseline?.solution);
  const root = document.implementation.createHTMLDocument().documentElement;
  root.replaceChildren();
  root.lang = 'en';
  render(
    <Report
      {...{ ...page, instance, result, answer, optimal }}
      figures={[
        ...mainFigures(instance, result, asked),
        ['Time limit', `${asked.timeLimit} s`],
        ['Seed', String(asked.seed)],
      ]}
      picture={await drawStill(
        instance,
        withNeeds(instance, marks, result.proof?.needs ?? [], 'none'),
        PICTURE_SIZE,
      )}
      listing={await listingOf(instance, result, asked)}
      data={link && reportJson({ link, notices, fileName })}
    />,
    root,
  );
  download(`${name}-report.html`, `<!doctype html>\n${root.outerHTML}\n`, 'text/html');
}

/** The result's own list, or else a short one that is made now. */
async function listingOf(
  instance: Instance,
  result: Result,
  asked: PageOptions,
): Promise<Result | undefined> {
  if (!result.solution) return undefined;
  if (result.answers?.length) return result;
  const timeLimit = Math.min(asked.timeLimit, SIDE_TIME_LIMIT);
  return pool.run(instance, {
    ...asked,
    algorithm: 'best',
    replay: undefined,
    list: FIRST_LIST_LENGTH,
    timeLimit,
  }).result;
}
