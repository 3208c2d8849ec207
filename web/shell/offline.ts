import { whenAllowed } from '../state/optional.ts';

const LATEST_START_MS = 2000;

/** Starts caching the site once the first answer is there, so as not to slow that down. */
export function prepareOffline(firstAnswer: Promise<unknown>): void {
  if (import.meta.env.MODE !== 'production') return;
  const timeout = new Promise((resolve) => setTimeout(resolve, LATEST_START_MS));
  // Private windows and plain http have no service workers. The page then works online only.
  void whenAllowed(() =>
    Promise.race([firstAnswer, timeout]).then(() => navigator.serviceWorker.register('./sw.js')),
  );
}
