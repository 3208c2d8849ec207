// The visitor's named instances, one record each in IndexedDB.
import { signal } from '@preact/signals';
import { createStore, del, entries, get, set, update } from 'idb-keyval';
import type { WorkContent } from '#redblue';
import type { Asked } from './asked.ts';
import { errorMessage, messageOf } from './messages.ts';
import { ifAllowed, whenAllowed } from './optional.ts';
import { askToPersist } from './persistence.ts';

/** Version 1 of a record. Records outlive releases: add fields, and change none. */
export interface StoredWork extends WorkContent {
  version: 1;
  /** In milliseconds since 1970. */
  modified: number;
  /** Differs at every write, so that a tab can tell when another has written. */
  revision: string;
}

export interface LibraryEntry {
  id: string;
  name: string;
  modified: number;
}

/** Newest first. */
export const library = signal<LibraryEntry[]>([]);

const store = createStore('redblue', 'instances');
// Apart from the records, so that a pin neither rewrites a large instance nor counts as an edit in another tab.
const askedStore = createStore('redblue-asked', 'options');
const otherTabs = ifAllowed(() => new BroadcastChannel('redblue.library'));
otherTabs?.addEventListener('message', () => void refreshLibrary());

const knownRevisions = new Map<string, string>();
/** What storage refused. It lasts as long as the tab, so that switching instances loses nothing. */
const unsaved = new Map<string, StoredWork>();
let warned = false;

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-');
}

export function unusedName(wanted: string): string {
  const taken = new Set(library.value.map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} (${copy})`;
  return name;
}

/** Every record with its key, also those that storage refused. */
export async function allWork(): Promise<[string, StoredWork][]> {
  const stored = (await whenAllowed(() => entries<string, StoredWork>(store))) ?? [];
  return [...new Map([...stored, ...unsaved])].filter(([, record]) => typeof record?.name === 'string');
}

export async function refreshLibrary(): Promise<void> {
  library.value = (await allWork())
    .map(([id, { name, modified }]) => ({ id, name, modified }))
    .sort((a, b) => b.modified - a.modified);
}

export async function loadWork(id: string): Promise<StoredWork> {
  const record = unsaved.get(id) ?? (await get<StoredWork>(id, store));
  if (!record) throw new Error('It has been deleted.');
  if (record.version !== 1) throw new Error('A newer release of redblue stored it. Reload the page.');
  if (!unsaved.has(id)) knownRevisions.set(id, record.revision);
  return record;
}

/** Returns `conflict`, and writes nothing, if another tab has changed the record since this one read it. */
export async function saveWork(
  id: string,
  content: WorkContent,
  modified = Date.now(),
): Promise<'done' | 'conflict'> {
  const record: StoredWork = { version: 1, modified, revision: newId(), ...content };
  let conflict = false;
  const replace = (old: StoredWork | undefined) => {
    conflict = old !== undefined && old.revision !== knownRevisions.get(id);
    return conflict && old ? old : record;
  };
  try {
    await update(id, replace, store);
    if (conflict) return 'conflict';
    knownRevisions.set(id, record.revision);
    unsaved.delete(id);
    warned = false;
    otherTabs?.postMessage('changed');
    askToPersist();
  } catch (error) {
    unsaved.set(id, record);
    if (!warned) errorMessage.value = storageFailure(error);
    warned = true;
  }
  library.value = [
    { id, name: record.name, modified: record.modified },
    ...library.value.filter((entry) => entry.id !== id),
  ];
  return 'done';
}

/** Where storage fails, the address still holds them. */
export async function saveAsked(id: string, asked: Asked): Promise<void> {
  await whenAllowed(() =>
    Object.values(asked).some(Boolean) ? set(id, asked, askedStore) : del(id, askedStore),
  );
}

export function loadAsked(id: string): Promise<Asked | undefined> {
  return whenAllowed(() => get<Asked>(id, askedStore));
}

export async function deleteWork(id: string): Promise<void> {
  try {
    await del(id, store);
  } catch (error) {
    if (!unsaved.has(id)) throw error;
  }
  unsaved.delete(id);
  await saveAsked(id, {});
  otherTabs?.postMessage('changed');
  await refreshLibrary();
}

function storageFailure(error: unknown): string {
  const full = error instanceof DOMException && error.name === 'QuotaExceededError';
  const cause = full ? 'is full' : `is blocked (${messageOf(error)})`;
  return `This browser's storage ${cause}, so your instance lasts only until you close the tab. Download it to keep it.`;
}
