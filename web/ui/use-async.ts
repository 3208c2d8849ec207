import { useEffect, useMemo, useState } from 'preact/hooks';
import { messageOf } from '../state/messages.ts';

export interface Loaded<Value> {
  value?: Value;
  error?: string;
}

/** What `load` gives for the current `inputs`. It is empty until then, and never that of earlier inputs. */
export function useAsync<Value>(load: () => Promise<Value> | undefined, inputs: unknown[]): Loaded<Value> {
  const promise = useMemo(load, inputs);
  const [settled, setSettled] = useState<Loaded<Value> & { promise?: Promise<Value> }>({});
  useEffect(() => {
    let current = true;
    promise?.then(
      (value) => current && setSettled({ promise, value }),
      (error: unknown) => current && setSettled({ promise, error: messageOf(error) }),
    );
    return () => void (current = false);
  }, [promise]);
  return settled.promise === promise ? settled : {};
}
