// Keeps the address a link to what the page shows. Another instance, view or lesson page is a new entry of
// the browser's history. Anything else, such as a step, an option or an edit, changes the entry that is there.
import { computed, effect } from '@preact/signals';
import { encodeLink, type Instance, type LinkState, type RunLink } from '#redblue';
import { instanceJson } from '../solver/instance-json.ts';
import { catalog } from '../state/catalog.ts';
import { newId } from '../state/library.ts';
import { activeRun, opening, options, result } from '../state/run.ts';
import { shelve } from '../state/shelf.ts';
import { layout, lessonPanel, view } from '../state/view.ts';
import { isEmpty, settledInstance, visit, work, workId } from '../state/work.ts';
import { runLink, viewLink } from '../views/solve/share/make-link.ts';
import { linksBeingRead, type Memory } from '../views/solve/share/open-link.ts';

/** In characters. Every browser keeps an address of this length, and it is packed within a frame or two. */
const LONGEST_ADDRESS = 32_000;
/** No instance with more JSON than this packs that small. */
const LONGEST_JSON = 400_000;
const RUNS_REMEMBERED = 8;
/** Packing the address would hold up a pin's first answer. */
const AFTER_PIN_MS = 300;
// Safari throws after 100 changes in 30 s, so past this many they are made once a second.
const BURST = { changes: 60, ms: 30_000, pauseMs: 1000 };

/** An entry's `history.state`. */
type Kept = Pick<Memory, 'visit' | 'id' | 'timeLimit'> & { entry: string };

const state = computed(() => {
  if (linksBeingRead.value > 0) return undefined;
  const own = viewLink();
  if (own?.view === 'lesson') return { link: own, place: `lesson ${own.lesson} ${own.page} ${own.tab}` };
  if (own) return { link: own, place: 'experiments' };
  if (opening.value > 0 || isEmpty.value || !catalog.value) return undefined;
  const panel = lessonPanel.value;
  const beside = panel ? `${panel.lesson} ${panel.page}` : '';
  const place = view.value === 'experiments' ? 'experiments' : `${visit.value} ${view.value} ${beside}`;
  return { link: runLink(), place, id: workId.value };
});

const runs = new Map<string, Memory['solved']>();
const tooLong = new WeakSet<Instance>();
let changeTimes: number[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;
/** That of the current entry, once the page has shown it. */
let shownPlace: string | undefined;

export function keepAddress(): void {
  // One action may set several signals, and is still one entry.
  effect(() => {
    if (!state.value) return;
    if (!activeRun.peek()?.live) return queueMicrotask(write);
    clearTimeout(timer);
    timer = setTimeout(write, AFTER_PIN_MS);
  });
}

/** Call before opening the current entry. Gives what this tab knows about it, if the tab wrote it. */
export function arriveAtEntry(): Memory | undefined {
  shownPlace = undefined;
  const kept = history.state as Kept | null;
  return kept?.entry ? { ...kept, solved: runs.get(kept.entry) } : undefined;
}

function write(): void {
  clearTimeout(timer);
  if (!state.value) return;
  const { link, place, id } = state.value;
  // An embedded page shares its history with the page around it.
  const isNew = shownPlace !== undefined && place !== shownPlace && layout.value !== 'compact';
  const now = performance.now();
  changeTimes = changeTimes.filter((time) => now - time < BURST.ms);
  if (!isNew && changeTimes.length >= BURST.changes && now - changeTimes.at(-1)! < BURST.pauseMs) {
    timer = setTimeout(write, BURST.pauseMs);
    return;
  }
  const old = history.state as Kept | null;
  const entry = (!isNew && old?.entry) || newId();
  const kept: Kept = { entry, visit: visit.value, id, timeLimit: options.value.timeLimit };
  remember(entry);
  try {
    const fragment = link.view === 'run' ? runFragment(link) : encode(link);
    if (isNew || fragment !== location.hash || JSON.stringify(kept) !== JSON.stringify(old)) {
      history[isNew ? 'pushState' : 'replaceState'](kept, '', fragment);
      changeTimes.push(now);
    }
    shownPlace = place;
  } catch {
    // The experiment's form is not valid just now, or the browser refuses. The last address stays.
  }
}

function remember(entry: string): void {
  runs.delete(entry);
  if (result.value && settledInstance.value)
    runs.set(entry, { instance: settledInstance.value, result: result.value });
  for (const oldest of [...runs.keys()].slice(0, -RUNS_REMEMBERED)) runs.delete(oldest);
}

const encode = (link: LinkState) => encodeLink(link, catalog.value?.generators);

/** With the instance if it fits, and otherwise with its key in this browser's storage. */
function runFragment(link: Omit<RunLink, 'source'>): string {
  const instance = settledInstance.value;
  const { recipe } = work.value;
  const fitting = (source: RunLink['source']) => {
    try {
      const fragment = encode({ ...link, source });
      return fragment.length <= LONGEST_ADDRESS ? fragment : undefined;
    } catch {
      // No link can hold it, but a reload should still find it.
      return undefined;
    }
  };
  const shortSource = (source: RunLink['source']) =>
    fitting(source) ?? encode({ ...link, source, answer: undefined });
  if (instance && !tooLong.has(instance)) {
    if (recipe) return shortSource({ recipe });
    const whole = instanceJson(instance).length <= LONGEST_JSON && fitting({ instance });
    if (whole) return whole;
    tooLong.add(instance);
  }
  return shortSource({ stored: workId.value ?? shelve(work.value.instance!) });
}
