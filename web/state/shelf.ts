// The last few temporary instances that were too long for an address, so that a reload or Back finds them.
// They are not the visitor's own, and so are in no list.
import { createStore, delMany, get, keys, set } from 'idb-keyval';
import type { Instance } from '#redblue';
import { call } from '../solver/index.ts';
import { instanceJson } from '../solver/instance-json.ts';
import { newId } from './library.ts';
import { whenAllowed } from './optional.ts';

const MOST_KEPT = 12;

const store = createStore('redblue-shelf', 'instances');
const shelved = new WeakMap<Instance, string>();

/** Returns its key at once. If storage refuses it, opening that key says what is missing. */
export function shelve(instance: Instance): string {
  const known = shelved.get(instance);
  if (known) return known;
  // Keys are listed in order, so the oldest come first.
  const key = `shelf-${Date.now()}-${newId()}`;
  shelved.set(instance, key);
  void whenAllowed(() => write(key, instanceJson(instance)));
  return key;
}

async function write(key: string, json: string): Promise<void> {
  await set(key, json, store);
  await delMany((await keys(store)).slice(0, -MOST_KEPT), store);
}

export async function unshelve(key: string): Promise<Instance | undefined> {
  const json = await whenAllowed(() => get<string>(key, store));
  if (json === undefined) return undefined;
  const instance = await call('parse', json);
  shelved.set(instance, key);
  return instance;
}
