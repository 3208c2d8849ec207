import { presentWork } from '../state/present.ts';
import { run } from '../state/run.ts';
import { view } from '../state/view.ts';
import { readStored, settledInstance } from '../state/work.ts';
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
