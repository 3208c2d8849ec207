// A link is shown as a temporary instance, so it never touches the visitor's own work.
import { batch, effect } from '@preact/signals';
import type { Instance, LinkState, RunLink, Solution } from '#redblue';
import { call } from '../../../solver/index.ts';
import { errorMessage, messageOf, notice } from '../../../state/messages.ts';
import { presentWork, workFrom, type Presentation } from '../../../state/present.ts';
import { opening } from '../../../state/run.ts';
import { experiment, layout, lessonPanel, view } from '../../../state/view.ts';
import { isEmpty, show, work } from '../../../state/work.ts';
import { withSharedAnswer } from './shared-answer.ts';

/** Returns the kind of link that was opened, or nothing for a damaged one. */
export async function openLink(fragment: string): Promise<LinkState['view'] | undefined> {
  opening.value++;
  const link = await readLink(fragment).catch((error: unknown) => messageOf(error));
  return batch(() => {
    opening.value--;
    if (location.hash !== fragment) return undefined;
    if (typeof link === 'string') return refuse(link);
    return link();
  });
}

/** Does all that can fail, and returns what then puts the link on the page. */
async function readLink(fragment: string): Promise<() => Promise<LinkState['view']>> {
  const link = await call('decodeLink', fragment);
  const enter = link.view === 'run' ? await readRun(link) : () => enterView(link);
  return async () => {
    errorMessage.value = undefined;
    layout.value = (link.view === 'run' && link.layout) || 'full';
    lessonPanel.value = undefined;
    await enter();
    return link.view;
  };
}

function enterView(link: Exclude<LinkState, RunLink>): void {
  if (link.view === 'lesson') {
    const panel = (lessonPanel.value = { lesson: link.lesson, page: link.page });
    view.value = 'solve';
    return keepAddressWhile(() => lessonPanel.value === panel);
  }
  experiment.value = link.experiment;
  view.value = 'experiments';
  keepAddressWhile(() => view.value === 'experiments' && experiment.value === link.experiment);
}

async function readRun({ source, options, answer, step = 0 }: RunLink): Promise<() => Promise<unknown>> {
  const linked = await workFrom('', source);
  const shared = linked.instance!;
  linked.name = shared.title ?? linked.recipe?.family ?? 'From a link';
  const cost = answer && (await checkedCost(shared, answer));
  const how: Presentation = { options, step, failure: 'This link could not be solved.' };
  if (answer && cost !== undefined) how.amend = (result) => withSharedAnswer(shared, result, answer, cost);
  how.onShown = () => {
    keepAddressWhile(() => work.value === linked);
    if (!answer) return;
    notice.value =
      cost === undefined
        ? 'The link carries an answer that does not solve its instance. That answer is ignored.'
        : `The link carries an answer of cost ${cost}, which has been checked.`;
  };
  return () => presentWork(Promise.resolve(linked), how);
}

async function checkedCost(shared: Instance, answer: Solution): Promise<number | undefined> {
  const evaluation = await call('evaluate', shared, answer).catch(() => undefined);
  return evaluation?.feasible ? evaluation.cost : undefined;
}

/** Leaves nothing on the page that could be taken for the link's content. */
function refuse(reason: string): undefined {
  show({ name: '' });
  view.value = 'solve';
  layout.value = 'full';
  errorMessage.value = /\blink\b/.test(reason) ? reason : `This link could not be opened. ${reason}`;
  keepAddressWhile(() => isEmpty.value);
  return undefined;
}

let stopWatching = () => {};

/** Once the page shows something else, a reload should not bring the link back. */
function keepAddressWhile(stillShown: () => boolean): void {
  const fragment = location.hash;
  stopWatching();
  stopWatching = effect(() => {
    if (!stillShown() && location.hash === fragment)
      history.replaceState(null, '', location.pathname + location.search);
  });
}
