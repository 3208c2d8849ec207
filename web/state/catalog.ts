import { signal } from '@preact/signals';
import type { Catalog } from '#redblue';
import { call } from '../solver/index.ts';

/** The core's tables of algorithms, generators and limits, once the module has loaded. */
export const catalog = signal<Catalog | undefined>(undefined);

/** If the module does not load, whatever was being opened reports that. */
export async function loadCatalog(): Promise<void> {
  catalog.value ??= await call('catalog').catch(() => undefined);
}
