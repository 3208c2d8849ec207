import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../state/messages.ts';
import type { Loaded } from './use-async.ts';

/**
 * Follows an input that changes faster than `compute` runs. One computation is under way at a time, the
 * newest input is next, and meanwhile the last outcome stays, with the input that it belongs to.
 */
export function useLatest<Input, Value>(
  input: Input | undefined,
  compute: (input: Input) => Promise<Value>,
): Loaded<Value> & { input?: Input } {
  const [outcome, setOutcome] = useState<Loaded<Value> & { input?: Input }>({});
  const busy = useRef(false);
  useEffect(() => {
    if (input === undefined || busy.current || outcome.input === input) return;
    busy.current = true;
    const finish = (loaded: Loaded<Value>) => {
      busy.current = false;
      setOutcome({ ...loaded, input });
    };
    compute(input).then(
      (value) => finish({ value }),
      (error: unknown) => finish({ error: messageOf(error) }),
    );
  }, [input, outcome]);
  return outcome;
}
