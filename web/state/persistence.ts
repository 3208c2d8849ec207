// Whether the browser has promised to keep this site's storage. Without that, Safari erases it after a week
// without a visit, and any browser may when its disk runs short.
import { signal } from '@preact/signals';
import { whenAllowed } from './optional.ts';

export const isPersistent = signal(false);

let asked = false;

void whenAllowed(async () => (isPersistent.value ||= await navigator.storage.persisted()));

/** Only once there is something to keep, as Firefox puts the question to the visitor. */
export function askToPersist(): void {
  if (asked) return;
  asked = true;
  void whenAllowed(async () => (isPersistent.value = await navigator.storage.persist()));
}
