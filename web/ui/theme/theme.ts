import { computed, signal } from '@preact/signals';
import { theme } from '../../state/preferences.ts';

const darkQuery = matchMedia('(prefers-color-scheme: dark)');
const systemIsDark = signal(darkQuery.matches);

export const isDark = computed(() => (theme.value ? theme.value === 'dark' : systemIsDark.value));

export function followTheme(): void {
  darkQuery.addEventListener('change', () => (systemIsDark.value = darkQuery.matches));
  isDark.subscribe((dark) => (document.documentElement.dataset.theme = dark ? 'dark' : 'light'));
}

/** Going back to what the system has makes the page follow the system again. */
export function toggleTheme(): void {
  const dark = !isDark.value;
  theme.value = dark === systemIsDark.value ? '' : dark ? 'dark' : 'light';
}
