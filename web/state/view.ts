// What the page is showing.
import { signal } from '@preact/signals';
import type { Experiment, Solution } from '#redblue';

export type View = 'solve' | 'build' | 'try' | 'compare' | 'experiments' | 'about';
type Layout = 'full' | 'presenter' | 'compact';

export const view = signal<View>('solve');
export const layout = signal<Layout>('full');
/** The lessons panel, if it is open. Without `lesson` it shows the list. */
export const lessonPanel = signal<{ lesson: string | undefined; page: number } | undefined>(undefined);
export const experiment = signal<Experiment | undefined>(undefined);
/** The choice that "Try it yourself" starts from. */
export const tryStart = signal<Solution | undefined>(undefined);
