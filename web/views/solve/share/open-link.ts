// Puts what a link holds on the page.
import { batch, signal } from '@preact/signals';
import type { Instance, LinkState, Result, RunLink } from '#redblue';
import { call } from '../../../solver/index.ts';
import { instanceJson } from '../../../solver/instance-json.ts';
import { errorMessage, messageOf, notice } from '../../../state/messages.ts';
import { presentWork, takeTurn } from '../../../state/present.ts';
import {
  hasOptions,
  opening,
  replaceOptions,
  result,
  run,
  running,
  showResult,
  type RunRequest,
} from '../../../state/run.ts';
import { isSmall } from '../../../state/size.ts';
import { experiment, layout, lessonPanel, view } from '../../../state/view.ts';
import { settledInstance, show, visit } from '../../../state/work.ts';
import { cancelImport } from '../files/open-file.ts';
import { carriedCost } from './carried-cost.ts';
import { linkedWork } from './linked-work.ts';
import { withSharedAnswer } from './shared-answer.ts';

/** What this tab knows about an address that it wrote itself. */
export interface Memory {
  visit: string;
  /** The instance's key, if it is one of the visitor's own. */
  id?: string;
  /** A link cuts it short. */
  timeLimit: number;
  /** The run that was shown there, while the tab still has it. */
  solved?: { instance: Instance; result: Result };
  /** Back and Forward do not leave or enter presenter view. */
  keepsLayout?: boolean;
}

/** While a link is being read, the page does not yet show what the address says. */
export const linksBeingRead = signal(0);

/** Returns the kind of link that was opened, or nothing if it is damaged or the visitor has moved on. */
export async function openLink(fragment: string, memory?: Memory): Promise<LinkState['view'] | undefined> {
  const count = (change: number) =>
    batch(() => {
      linksBeingRead.value += change;
      opening.value += change;
    });
  const turn = takeTurn();
  count(1);
  const link = await readLink(fragment, memory).catch((error: unknown) => messageOf(error));
  return batch(() => {
    count(-1);
    if (location.hash !== fragment || !turn.isLatest()) return undefined;
    return typeof link === 'string' ? refuse(link) : link();
  });
}

/** Does all that can fail, and returns what then puts the link on the page. */
async function readLink(fragment: string, memory?: Memory): Promise<() => Promise<LinkState['view']>> {
  const link = await call('decodeLink', fragment);
  const enter = link.view === 'run' ? await readRun(link, memory) : () => enterView(link);
  return async () => {
    errorMessage.value = undefined;
    cancelImport();
    if (!memory?.keepsLayout) layout.value = (link.view !== 'experiment' && link.layout) || 'full';
    await enter();
    return link.view;
  };
}

function enterView(link: Exclude<LinkState, RunLink>): void {
  if (link.view === 'lesson') {
    const { lesson, page, step, tab } = link;
    lessonPanel.value = { lesson, page, step, view: tab };
    view.value = 'solve';
    return;
  }
  // An experiment that is new to the page runs at once, so the one that it has stays the same object.
  if (JSON.stringify(experiment.value) !== JSON.stringify(link.experiment))
    experiment.value = link.experiment;
  view.value = 'experiments';
  layout.value = 'full';
}

async function readRun(link: RunLink, memory?: Memory): Promise<() => Promise<unknown>> {
  const { answer, step = 0, tab = 'solve', lessons } = link;
  const options = { ...link.options, ...(memory && { timeLimit: memory.timeLimit }) };
  // Opening it again would lose its edits' Undo.
  const isOnPage = memory?.visit === visit.value;
  const opened = isOnPage ? undefined : await linkedWork(link, memory?.id);
  const instance = opened ? opened.work.instance : settledInstance.value;
  const cost = instance && (await carriedCost(instance, link));

  const request: RunRequest = { step, failure: 'This link could not be solved.' };
  if (instance && answer && cost !== undefined)
    request.amend = (own) => withSharedAnswer(instance, own, answer, cost);

  let solving: Promise<unknown> | undefined;
  const stand = () => {
    if (memory) visit.value = memory.visit;
    else if (answer) notice.value = describeCarried(cost);
    if (!instance || running.value) return;
    const { solved } = memory ?? {};
    const known =
      solved && instanceJson(solved.instance) === instanceJson(instance) ? solved.result : undefined;
    const finished = (isOnPage ? result.value : undefined) ?? known;
    if (finished) showResult(instance, finished, link.step);
    // Coming back to a large instance that was left unsolved should not set all cores to work.
    else if (!memory || link.step !== undefined) solving = run(request);
    else if (isSmall(instance)) solving = run();
  };
  return async () => {
    lessonPanel.value = lessons && { ...lessons, away: true };
    if (opened) {
      await presentWork(Promise.resolve(opened.work), {
        id: opened.id,
        options,
        view: tab,
        solve: false,
        onShown: stand,
      });
    } else {
      view.value = tab;
      if (!hasOptions(options)) replaceOptions(options);
      stand();
    }
    await solving;
  };
}

function describeCarried(cost: number | undefined): string {
  return cost === undefined
    ? 'The link carries an answer that does not solve its instance. That answer is ignored.'
    : `The link carries an answer of cost ${cost}, which has been checked.`;
}

/** Leaves nothing on the page that could be taken for the link's content. */
function refuse(reason: string): undefined {
  show({ name: '' });
  lessonPanel.value = undefined;
  view.value = 'solve';
  layout.value = 'full';
  errorMessage.value = /\blink\b/.test(reason) ? reason : `This link could not be opened. ${reason}`;
  return undefined;
}
