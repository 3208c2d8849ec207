import { linkAddress, type LinkState, type RunLink } from '#redblue';
import { call } from '../../../solver/index.ts';
import { baseAddress } from '../../../state/preferences.ts';
import { options, result } from '../../../state/run.ts';
import { experiment, lessonPanel, view } from '../../../state/view.ts';
import { readText, settledInstance, work } from '../../../state/work.ts';
import { answerToCarry } from './shared-answer.ts';

export type Standpoint = Pick<RunLink, 'step' | 'layout'>;

export function ownAddress(): string {
  return location.href.replace(/#.*/, '');
}

/** The link to an experiment or a lesson, if that is what the page shows. */
export function viewLink(): LinkState | undefined {
  if (view.value === 'experiments' && experiment.value)
    return { view: 'experiment', experiment: experiment.value };
  const { lesson, page = 0 } = lessonPanel.value ?? {};
  return lesson === undefined ? undefined : { view: 'lesson', lesson, page };
}

export async function makeLink(standpoint: Standpoint): Promise<string> {
  const state = viewLink() ?? (await runLink(standpoint));
  return linkAddress(baseAddress.value.trim() || ownAddress(), await call('encodeLink', state));
}

async function runLink(standpoint: Standpoint): Promise<RunLink> {
  await readText();
  const instance = settledInstance.value;
  if (!instance) throw new Error('A link needs an instance without errors.');
  const { recipe } = work.value;
  return {
    view: 'run',
    source: recipe ? { recipe } : { instance },
    options: options.value,
    answer: answerToCarry(result.value),
    ...standpoint,
  };
}
