// One button through a page: its text and its answers, then its steps, then the next page.
import { staged, staging } from '../../state/lesson.ts';
import { step } from '../../state/run.ts';
import { lessonPanel, view } from '../../state/view.ts';
import type { Lesson } from './lesson.ts';
import { lastStepOf } from './write-page.ts';

/** How much of a text that is too long for its slide one press scrolls by. */
const SCROLLED_SHARE = 0.7;

/** Returns whether the page has no more to show in that direction. `text` is the box that holds its text. */
export async function advance(
  lesson: Lesson,
  page: number,
  text: HTMLElement,
  direction: 1 | -1,
): Promise<boolean> {
  const place = lessonPanel.value;
  // A press while the page is on its way would skip it unseen.
  if (text.getAttribute('aria-busy') === 'true' || (staged.value?.place !== place && !place?.away))
    return false;
  if (direction > 0 && reveal(text)) return false;
  const first = view.value === 'solve' ? staging.value?.step : undefined;
  if (first !== undefined) {
    const last = await lastStepOf(lesson, page);
    if (lessonPanel.value !== place) return false;
    if (direction > 0 ? step.value < last : step.value > first) {
      step.value += direction;
      return false;
    }
  }
  return direction > 0 || !conceal(text);
}

function reveal(text: HTMLElement): boolean {
  const question = text.querySelector<HTMLDetailsElement>('details:not([open])');
  if (question && question.getBoundingClientRect().bottom <= text.getBoundingClientRect().bottom + 1) {
    question.open = true;
    question.scrollIntoView({ block: 'nearest' });
    return true;
  }
  return scroll(text, 1);
}

function conceal(text: HTMLElement): boolean {
  const question = [...text.querySelectorAll<HTMLDetailsElement>('details[open]')].at(-1);
  if (question) question.open = false;
  return question !== undefined || scroll(text, -1);
}

/** Says whether that brought a line or more into sight. */
function scroll(text: HTMLElement, direction: 1 | -1): boolean {
  const before = text.scrollTop;
  text.scrollTop += direction * SCROLLED_SHARE * text.clientHeight;
  return Math.abs(text.scrollTop - before) > parseFloat(getComputedStyle(text).fontSize) / 2;
}
