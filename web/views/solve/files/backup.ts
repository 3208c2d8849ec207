// All of the visitor's saved work as one file, and back.
import { counted, type Backup, type SavedWork, type WorkContent } from '#redblue';
import {
  allWork,
  loadAsked,
  newId,
  refreshLibrary,
  saveAsked,
  saveWork,
  unusedName,
} from '../../../state/library.ts';
import { notice } from '../../../state/messages.ts';
import { download } from '../../../ui/download.ts';

export async function downloadBackup(): Promise<void> {
  const instances = await Promise.all(
    (await allWork()).map(async ([id, { name, modified, source, notices, fileName }]) => {
      return { name, modified, source, notices, fileName, asked: await loadAsked(id) };
    }),
  );
  const backup: Backup = { redblueSavedWork: 1, instances };
  download(
    `redblue-saved-work-${new Date().toISOString().slice(0, 10)}.json`,
    JSON.stringify(backup),
    'application/json',
  );
}

/** A copy that was restored under a numbered name is still the same work. */
const identityOf = ({ name, source }: WorkContent) =>
  JSON.stringify([name.replace(/( \(\d+\))+$/, ''), source]);

/** Adds what is missing, and replaces nothing. `notices` are what reading the file assumed. */
export async function restoreBackup(backup: SavedWork[], notices: string[]): Promise<void> {
  await refreshLibrary();
  const here = new Set((await allWork()).map(([, record]) => identityOf(record)));
  const missing = backup.filter((each) => !here.has(identityOf(each)));
  for (const { modified, asked = {}, ...content } of missing) {
    const id = newId();
    await saveWork(id, { ...content, name: unusedName(content.name) }, modified);
    await saveAsked(id, asked);
  }
  await refreshLibrary();
  const known = backup.length - missing.length;
  notice.value = [
    `Restored ${counted(missing.length, 'instance')} to the Saved tab.`,
    ...(known > 0 ? [`This browser already had ${known} of the file’s ${backup.length}.`] : []),
    ...notices,
  ].join(' ');
}
