import { signal } from '@preact/signals';

const query = matchMedia('(width < 900px)');

/** The window is too narrow for panels side by side. The style sheets have the same width. */
export const isNarrow = signal(query.matches);
query.addEventListener('change', () => (isNarrow.value = query.matches));
