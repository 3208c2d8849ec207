// The lessons in their order, and the page that a link means.
import type { LessonPlace } from '../../state/view.ts';
import type { Lesson } from './lesson.ts';
import { algorithm1 } from './texts/algorithm1.ts';
import { algorithm2 } from './texts/algorithm2.ts';
import { circuits } from './texts/circuits.ts';
import { constants } from './texts/constants.ts';
import { gap } from './texts/gap.ts';
import { knownBounds } from './texts/known-bounds.ts';
import { learning } from './texts/learning.ts';
import { minKUnion } from './texts/min-k-union.ts';
import { recursion } from './texts/recursion.ts';
import { redBlue } from './texts/red-blue.ts';

export const LESSONS = [
  redBlue,
  algorithm1,
  constants,
  circuits,
  algorithm2,
  recursion,
  minKUnion,
  gap,
  knownBounds,
  learning,
];

/** `page` is an index into the lesson's pages: its last, if the link names one that it does not have. */
export function locate(place: LessonPlace): { lesson: Lesson; page: number } | undefined {
  for (const lesson of LESSONS) {
    const page = lesson.pages.findIndex(({ id, formerly }) =>
      [{ lesson: lesson.id, page: id }, formerly].some(
        (name) => name && name.lesson === place.lesson && name.page === place.page,
      ),
    );
    if (page >= 0) return { lesson, page };
  }
  const lesson = LESSONS.find(({ id }) => id === place.lesson);
  return lesson && { lesson, page: lesson.pages.length - 1 };
}
