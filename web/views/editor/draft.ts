// An edit on its way to the page: shown at once, and handed on when the core has accepted it.
import { useMemo, useState } from 'preact/hooks';
import type { Instance } from '#redblue';
import { call } from '../../solver/index.ts';
import { errorMessage, reportError } from '../../state/messages.ts';
import type { SetSystem } from './edits.ts';

export interface Draft<System> {
  shown: System;
  /** Shows a change that is no edit yet, such as the middle of a drag. Without one, shows the instance again. */
  preview(next?: System): void;
  /** Makes it one edit, which is one step for Undo. */
  commit(next: System): void;
  /** The same for all edits made here, and new when another instance is opened. */
  origin: object;
}

/** Validates, and in a plane works out which points each shape holds. */
export function settle(system: SetSystem): Promise<Instance> {
  return system.problem !== 'mku' && system.geometry
    ? call('place', system, system.geometry)
    : call('parse', system);
}

const origins = new WeakMap<Instance, object>();

export function useDraft<System extends SetSystem>(
  instance: System,
  onChange: (next: Instance) => void,
): Draft<System> {
  const origin = useMemo(() => {
    if (!origins.has(instance)) origins.set(instance, {});
    return origins.get(instance)!;
  }, [instance]);
  const [draft, setDraft] = useState<{ origin: object; system: System }>();
  const preview = (system?: System) => setDraft(system && { origin, system });

  async function commit(next: System) {
    preview(next);
    try {
      const settled = await settle(next);
      origins.set(settled, origin);
      errorMessage.value = undefined;
      onChange(settled);
    } catch (error) {
      reportError(error, 'That change was not made.');
    }
    setDraft((latest) => (latest?.system === next ? undefined : latest));
  }
  return { shown: draft?.origin === origin ? draft.system : instance, preview, commit, origin };
}
