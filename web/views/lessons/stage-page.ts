// Puts a page's exhibit on the live page, as a temporary instance, so that the visitor's own are left alone.
import { batch } from '@preact/signals';
import { staged, type Staging } from '../../state/lesson.ts';
import { presentWork, takeTurn } from '../../state/present.ts';
import { hasOptions, showResult } from '../../state/run.ts';
import { lessonPanel, view, type LessonPlace } from '../../state/view.ts';
import { work } from '../../state/work.ts';
import { exploring } from '../../steps/lp/exploring.ts';
import { isNarrow } from '../../ui/is-narrow.ts';
import type { Block, Figure, Lesson } from './lesson.ts';
import { lastStepOf, writePage } from './write-page.ts';

export const isOnStage = (block: Block): block is Figure =>
  typeof block === 'object' && 'figure' in block && block.onStage === true;

/** Gives way if the visitor moves on, or opens something else, before the page is written. */
export async function stagePage(lesson: Lesson, index: number, place: LessonPlace): Promise<void> {
  const turn = takeTurn();
  const page = lesson.pages[index]!;
  const { options, view: ownView = 'solve' } = page.exhibit;
  const coming = Promise.all([writePage(page), place.step === 'end' ? lastStepOf(lesson, index) : place.step])
    // The page's text shows the error.
    .catch(() => undefined)
    .then((ready) => (lessonPanel.value === place ? ready : undefined));

  let ready: Awaited<typeof coming>;
  const stand = () => {
    const [{ work: own, result, blocks, step }, at] = ready!;
    const staging: Staging = {
      work: own,
      options,
      view: ownView,
      step,
      picture: blocks.find(isOnStage)?.figure,
    };
    showResult(own.instance!, result, at ?? step);
    // A phone has no room for the rows beside the picture and the text, so there they wait to be asked for.
    exploring.value = page.explore && isNarrow.value ? { ...page.explore, showsRows: false } : page.explore;
    view.value = place.view ?? ownView;
    staged.value = { place, staging };
  };

  // Between the pages of one exhibit, the picture stays where it is.
  const before = staged.value?.staging;
  const isThere = () => before?.options === options && before.work === work.value && hasOptions(options);
  if (isThere()) ready = await coming;
  if (ready && isThere() && ready[0].work === work.value) return batch(stand);
  const shown = coming.then((value) => (ready = value)?.[0].work);
  await presentWork(shown, { options, solve: false, onShown: stand, turn });
  if (lessonPanel.value === place && staged.value?.place !== place) staged.value = { place };
}
