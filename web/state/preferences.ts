// Small settings of this browser. The page works the same where they cannot be kept.
import { signal, type Signal } from '@preact/signals';
import { ifAllowed } from './optional.ts';

function preference(name: string): Signal<string> {
  const key = `redblue.v1.${name}`;
  const setting = signal(ifAllowed(() => localStorage.getItem(key)) ?? '');
  setting.subscribe((value) =>
    ifAllowed(() => (value ? localStorage.setItem(key, value) : localStorage.removeItem(key))),
  );
  return setting;
}

/** `light`, `dark`, or empty for the system's. */
export const theme = preference('theme');
/** Where links point. Empty for this page's own address. */
export const baseAddress = preference('base');
/** The stored instance that the next visit opens on. */
export const lastOpened = preference('open');
