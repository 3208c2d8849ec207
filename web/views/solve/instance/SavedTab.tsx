import { useState } from 'preact/hooks';
import type { OutputFormat } from '#redblue';
import { downloadWork, FILE_KINDS } from '../files/downloads.ts';
import { deleteWork, library, type LibraryEntry } from '../../../state/library.ts';
import { reportError } from '../../../state/messages.ts';
import { isPersistent } from '../../../state/persistence.ts';
import { add, isEmpty, work, workId } from '../../../state/work.ts';
import { IconButton } from '../../../ui/Icon.tsx';
import { openStored } from '../../../state/open-stored.ts';

export function SavedTab() {
  return (
    <>
      <h2 class="group-title">Download this instance</h2>
      <fieldset class="downloads" disabled={isEmpty.value}>
        {Object.entries(FILE_KINDS).map(([format, { label }]) => (
          <button
            aria-label={`Download ${label}`}
            onClick={() => downloadWork(work.value, format as OutputFormat)}
          >
            {label}
          </button>
        ))}
      </fieldset>

      <h2 class="group-title">In this browser</h2>
      <p class="hint">
        What you edit or open is kept here by itself.{' '}
        {isPersistent.value
          ? 'This browser has agreed to keep it until you clear the site’s data.'
          : 'A browser may erase it: Safari does after a week without a visit.'}
        {library.value.length > 0 && ' Download it all to be safe: Open file restores that.'}
      </p>
      <ul class="entries">
        {library.value.map((entry) => (
          <Entry key={entry.id} {...entry} />
        ))}
      </ul>
      {!workId.value && !isEmpty.value && <button onClick={() => add(work.value)}>Keep this instance</button>}
      {library.value.length > 0 && <button onClick={downloadAll}>Download all saved work</button>}
    </>
  );
}

function downloadAll(): void {
  import('../files/backup.ts')
    .then(({ downloadBackup }) => downloadBackup())
    .catch((error: unknown) => reportError(error, 'The saved work could not be written.'));
}

function Entry({ id, name, modified }: LibraryEntry) {
  const [asking, setAsking] = useState(false);
  const remove = async () => {
    try {
      await deleteWork(id);
      // It stays on the page as a temporary instance.
      if (workId.value === id) workId.value = undefined;
    } catch (error) {
      reportError(error, 'The instance could not be deleted.');
    }
  };
  return (
    <li>
      <button class="entry" aria-current={workId.value === id} onClick={() => openStored(id)}>
        {name}
        <span class="hint">
          {new Date(modified).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
        </span>
      </button>
      <IconButton
        icon={asking ? 'close' : 'bin'}
        label={`${asking ? 'Keep' : 'Delete'} ${name}`}
        onClick={() => setAsking(!asking)}
      />
      {asking && (
        <button class="delete" onClick={remove}>
          Delete for good
        </button>
      )}
    </li>
  );
}
