import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Instance, Ladder } from '#redblue';
import { pool } from '../../solver/index.ts';
import { messageOf } from '../../state/messages.ts';

interface Climb {
  state: 'running' | 'finished' | 'stopped';
  /** As it last stood. Stop keeps it. */
  ladder?: Ladder;
  error?: string;
  stop?(): void;
}

/** Climbs on a worker of its own, anew for each instance and each `attempt`. */
export function useClimb(instance: Instance, attempt: { timeLimit: number }): Climb {
  const key = useMemo(() => ({}), [instance, attempt]);
  const [climb, setClimb] = useState<Climb & { key?: object }>({ state: 'running' });
  useEffect(() => {
    const update = (change: Partial<Climb>) =>
      setClimb((now) => (now.key === key ? { ...now, ...change } : now));
    const job = pool.start('relax', [instance, attempt], (progress) =>
      update({ ladder: progress as Ladder }),
    );
    setClimb({ key, state: 'running', stop: job.stop });
    job.result.then(
      (ladder) => update(ladder ? { state: 'finished', ladder } : { state: 'stopped' }),
      (error: unknown) => update({ state: 'stopped', error: messageOf(error) }),
    );
    return job.stop;
  }, [key]);
  return climb.key === key ? climb : { state: 'running' };
}
