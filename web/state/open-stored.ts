import { presentWork } from './present.ts';
import { run } from './run.ts';
import { view } from './view.ts';
import { readStored, settledInstance } from './work.ts';
import { isSmall } from './size.ts';

/** Only a small instance is solved at once: coming back to the page should not set all cores to work. */
export async function openStored(id: string): Promise<void> {
  const onShown = () => isSmall(settledInstance.value) && void run();
  await presentWork(readStored(id), {
    id,
    view: view.value,
    solve: false,
    onShown,
    failure: 'The stored instance could not be opened.',
  });
}
