// The instance on the page. It is either one of the visitor's own, stored at every edit, or a temporary
// one (a link, an example, a lesson's), which becomes a new one of their own when they first edit it.
import { batch, computed, signal } from '@preact/signals';
import { InputError, type Instance, type Recipe, type StoredSource } from '#redblue';
import { call } from '../solver/index.ts';
import { instanceJson } from '../solver/instance-json.ts';
import { loadWork, newId, saveWork, unusedName } from './library.ts';
import { clearMessages, messageOf, notice } from './messages.ts';
import { lastOpened } from './preferences.ts';

/** An example's question and answer, in its own words. */
export interface Story {
  question: string;
  /** From the numbers of things chosen, paid for and satisfied. */
  answer?(chosen: number, paid: number, satisfied: number): string;
  /** Follows an answer that is proven optimal. */
  optimal?: string;
  /** In place of the headings of the answer's lists. */
  headings?: Record<string, string>;
}

export interface Work {
  name: string;
  /** While `text` is unread or wrong, the last instance that it gave. */
  instance?: Instance;
  /** Only while the generated instance is unedited. */
  recipe?: Recipe;
  /** As typed, with its comments. */
  text?: string;
  /** What the import of its file assumed or left out. */
  notices?: string[];
  /** Of the file that it came from. */
  fileName?: string;
  /** Only while the example is unedited. */
  story?: Story;
  /** `text` has changed since it was last parsed. */
  unread?: boolean;
  textError?: { message: string; line?: number };
}

const READ_DELAY_MS = 350;
// Edits closer together than this, as in typing and dragging, are undone together.
const EDIT_BURST_MS = 700;
const UNDO_DEPTH = 100;

export const work = signal<Work>({ name: '' });
/** Its key in the library. A temporary instance has none. */
export const workId = signal<string | undefined>(undefined);
/** Changes when an instance is opened, and not when it is edited. */
export const visit = signal('');
export const instance = computed(() => work.value.instance);
/** The instance, unless the text has moved on from it. */
export const settledInstance = computed(() =>
  work.value.unread || work.value.textError ? undefined : instance.value,
);
export const isEmpty = computed(() => !work.value.instance && work.value.text === undefined);

const past = signal<Work[]>([]);
const future = signal<Work[]>([]);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

let lastEdit = -Infinity;
let readTimer: ReturnType<typeof setTimeout> | undefined;

/** Shows an instance without touching the visitor's own. `id` is for one that the library holds. */
export function show(next: Work, id?: string): void {
  batch(() => {
    clearMessages();
    work.value = next;
    workId.value = id;
    visit.value = newId();
    past.value = [];
    future.value = [];
  });
  lastEdit = -Infinity;
  if (id) lastOpened.value = id;
}

/** Shows an instance, and stores it as a new one of the visitor's own. */
export function add(next: Work): void {
  show(next);
  keep(next);
}

export async function readStored(id: string): Promise<Work> {
  const { name, notices, fileName, source } = await loadWork(id);
  const about = { name, notices, fileName };
  if ('text' in source) return { ...about, text: source.text, ...(await parseText(source.text)) };
  if ('json' in source) return { ...about, instance: await call('parse', source.json) };
  return { name, recipe: source.recipe, instance: await call('generate', source.recipe) };
}

/** Replaces the instance with a valid one, as an edit that can be undone. */
export function edit(next: Instance): void {
  const { name, notices, fileName } = work.value;
  record({ name, notices, fileName, instance: next });
}

export function editText(text: string): void {
  const { name, notices, fileName, instance, textError } = work.value;
  record({ name, notices, fileName, instance, textError, text, unread: true });
}

export function rename(name: string): void {
  keep({ ...work.value, name });
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

/** Parses the typed text now, if it is still unread. */
export async function readText(): Promise<void> {
  clearTimeout(readTimer);
  const { text, unread } = work.value;
  if (!unread || text === undefined) return;
  const parsed = await parseText(text);
  const now = work.value;
  if (now.text === text && now.unread) work.value = { ...now, ...parsed };
}

async function parseText(text: string): Promise<Partial<Work>> {
  try {
    return { instance: await call('parse', text), textError: undefined, unread: false };
  } catch (error) {
    const badInput = error instanceof InputError;
    // A fault of the solver's says nothing about the text, so the next run reads it again.
    return {
      textError: { message: messageOf(error), line: badInput ? error.line : undefined },
      unread: !badInput,
    };
  }
}

function record(next: Work): void {
  const now = performance.now();
  batch(() => {
    if (now - lastEdit > EDIT_BURST_MS) past.value = [...past.value, work.value].slice(-UNDO_DEPTH);
    future.value = [];
    keep(next);
  });
  lastEdit = now;
}

function travel(from: typeof past, to: typeof past): void {
  const target = from.value.at(-1);
  if (!target) return;
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, work.value];
    keep({ ...target, name: work.value.name });
  });
  lastEdit = -Infinity;
}

function keep(next: Work): void {
  const id = workId.value ?? newId();
  const named = workId.value ? next : { ...next, name: unusedName(next.name) };
  batch(() => {
    work.value = named;
    workId.value = id;
    lastOpened.value = id;
  });
  clearTimeout(readTimer);
  if (named.unread) readTimer = setTimeout(readText, READ_DELAY_MS);
  void store(id, named);
}

const waiting = new Map<string, Work>();
let storing = false;

/** Writes one record at a time, and of several edits that wait only the last. */
async function store(id: string, next: Work): Promise<void> {
  waiting.set(id, next);
  if (storing) return;
  storing = true;
  for (const [key, latest] of waiting) {
    waiting.delete(key);
    const outcome = await saveWork(key, {
      name: latest.name,
      notices: latest.notices,
      fileName: latest.fileName,
      source: sourceOf(latest),
    });
    if (outcome === 'conflict') keepAsCopy(key, latest);
  }
  storing = false;
}

function keepAsCopy(id: string, refused: Work): void {
  const onPage = workId.value === id;
  const latest = onPage ? work.value : (waiting.get(id) ?? refused);
  waiting.delete(id);
  const name = unusedName(latest.name);
  notice.value = `Another tab has changed “${latest.name}”, so your edits here are kept as “${name}”.`;
  if (!onPage) return void store(newId(), { ...latest, name });
  workId.value = undefined;
  keep(latest);
}

function sourceOf({ recipe, text, instance }: Work): StoredSource {
  if (recipe) return { recipe };
  return text === undefined && instance ? { json: instanceJson(instance) } : { text: text ?? '' };
}
