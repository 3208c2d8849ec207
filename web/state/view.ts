// What the page is showing.
import { computed, signal } from '@preact/signals';
import type { Experiment, TABS } from '#redblue';

export type View = (typeof TABS)[number];
export type Layout = 'full' | 'presenter' | 'compact';

/** A page of a lesson, as it was opened. Each new one puts the page's example on the stage. */
export interface LessonPlace {
  /** Without it, the list of lessons. */
  lesson?: string;
  page: number;
  /** In place of the page's own. `end` is the last that a remote reaches on it. */
  step?: number | 'end';
  view?: View;
  /** Leaves the stage as it is. */
  away?: boolean;
}

export const view = signal<View>('solve');
export const layout = signal<Layout>('full');
/** The lessons panel, if it is open. */
export const lessonPanel = signal<LessonPlace | undefined>(undefined);
export const experiment = signal<Experiment | undefined>(undefined);

/** Experiments have their own Run and Stop, and the About page needs none. */
export const showsInstance = computed(() => view.value !== 'experiments' && view.value !== 'about');
