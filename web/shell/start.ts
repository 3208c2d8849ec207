// What the page opens on: its link, else the visitor's last instance, else the first example.
import { openExample, FIRST_EXAMPLE } from '../views/solve/gallery/examples.ts';
import { openStored } from '../state/open-stored.ts';
import { openLink } from '../views/solve/share/open-link.ts';
import { loadCatalog } from '../state/catalog.ts';
import { library, refreshLibrary } from '../state/library.ts';
import { lastOpened } from '../state/preferences.ts';
import { opening } from '../state/run.ts';
import { view } from '../state/view.ts';
import { isEmpty, work } from '../state/work.ts';
import { arriveAtEntry } from './address.ts';

/** `travelled` says that Back or Forward led here. */
export async function openAddress(travelled = false): Promise<void> {
  const memory = arriveAtEntry();
  void loadCatalog();
  const listing = refreshLibrary();
  if (location.hash) {
    // Behind an experiment, the other views should have an instance to show.
    if (
      (await openLink(location.hash, memory && { ...memory, keepsLayout: travelled })) === 'experiment' &&
      isEmpty.value
    )
      await openExample(FIRST_EXAMPLE, view.value);
    return;
  }
  const before = work.value;
  if (lastOpened.value) await listing;
  // The visitor may have been quicker than the storage.
  if (opening.value > 0 || work.value !== before) return;
  const known = library.value.some(({ id }) => id === lastOpened.value);
  await (known ? openStored(lastOpened.value) : openExample(FIRST_EXAMPLE));
}
