// The page's state as a link. The address and Share both start from this.
import { linkAddress, type LessonLink, type LinkState, type RunLink, type Standpoint } from '#redblue';
import { call } from '../../../solver/index.ts';
import { followsLesson, staging } from '../../../state/lesson.ts';
import { baseAddress } from '../../../state/preferences.ts';
import { activeRun, midRun, options, result, step } from '../../../state/run.ts';
import { experiment, layout, lessonPanel, view } from '../../../state/view.ts';
import { readText, settledInstance, work } from '../../../state/work.ts';
import { answerToCarry } from './shared-answer.ts';

/** Another machine's run may have more steps, and should still stand at its answer. */
const LAST_STEP = 2 ** 31 - 1;

export function ownAddress(): string {
  return location.href.replace(/#.*/, '');
}

const layoutInLink = () => (layout.value === 'full' ? undefined : layout.value);

/** The link to an experiment or a lesson, if that is what the page shows. */
export function viewLink(): Exclude<LinkState, RunLink> | undefined {
  if (view.value === 'experiments' && experiment.value)
    return { view: 'experiment', experiment: experiment.value };
  const place = lessonPanel.value;
  if (place?.lesson === undefined || !followsLesson.value) return undefined;
  const link: LessonLink = { view: 'lesson', lesson: place.lesson, page: place.page, layout: layoutInLink() };
  const own = staging.value;
  if (!own) return { ...link, step: place.step === 'end' ? undefined : place.step, tab: place.view };
  // What the page chooses by itself is left out, so that the link still fits when a lesson is rewritten.
  return {
    ...link,
    step: step.value === own.step ? undefined : step.value,
    tab: view.value === own.view ? undefined : view.value,
  };
}

/** All of a run's link but its instance. It has no `step` while that is unsolved. */
export function runLink(): Omit<RunLink, 'source'> {
  const place = lessonPanel.value;
  const unfinished = activeRun.value && (activeRun.value.step ?? LAST_STEP);
  return {
    view: 'run',
    name: work.value.name,
    options: options.value,
    answer: answerToCarry(result.value),
    step: !result.value ? unfinished : midRun.value ? step.value : LAST_STEP,
    layout: layoutInLink(),
    tab: view.value === 'solve' ? undefined : view.value,
    lessons: place && { lesson: place.lesson, page: place.page },
  };
}

/** A link for others, which holds the whole instance however long it is. */
export async function makeLink(standpoint: Standpoint): Promise<string> {
  const own = viewLink();
  const state = !own
    ? { ...runLink(), source: await wholeSource(), lessons: undefined, ...standpoint }
    : own.view === 'lesson'
      ? { ...own, layout: standpoint.layout }
      : own;
  return linkAddress(baseAddress.value.trim() || ownAddress(), await call('encodeLink', state));
}

async function wholeSource(): Promise<RunLink['source']> {
  await readText();
  const instance = settledInstance.value;
  if (!instance) throw new Error('A link needs an instance without errors.');
  const { recipe } = work.value;
  return recipe ? { recipe } : { instance };
}
