// Whether the stage shows what the open page of a lesson put there.
import { computed, signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import type { SolveOptions } from '#redblue';
import { hasOptions } from './run.ts';
import { lessonPanel, showsInstance, view, type LessonPlace, type View } from './view.ts';
import { work, type Work } from './work.ts';

export interface Staging {
  work: Work;
  options: SolveOptions;
  view: View;
  step: number;
  /** The page's own picture, in place of the instance's. */
  picture?: ComponentChildren;
}

/** What was last staged for a page. It has no `staging` if that failed, or if something else was opened first. */
export const staged = signal<{ place: LessonPlace; staging?: Staging } | undefined>(undefined);

/** The open page's example, while the stage shows it. */
export const staging = computed(() => {
  const { place, staging: own } = staged.value ?? {};
  return own && place === lessonPanel.value && own.work === work.value && hasOptions(own.options)
    ? own
    : undefined;
});

/** The open page's example is on the stage, or on its way there. */
export const followsLesson = computed(() => {
  const place = lessonPanel.value;
  if (place?.lesson === undefined || !showsInstance.value) return false;
  return staged.value?.place === place ? staging.value !== undefined : !place.away;
});

export const lessonPicture = computed(() => (view.value === 'solve' ? staging.value?.picture : undefined));
