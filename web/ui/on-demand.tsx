import type { FunctionComponent } from 'preact';
import { useAsync } from './use-async.ts';

/** A component whose code is fetched when it is first shown. */
export function onDemand<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  let Loaded: FunctionComponent<Props> | undefined;
  return function OnDemand(props) {
    const { error } = useAsync(() => (Loaded ? undefined : load().then((found) => (Loaded = found))), []);
    if (Loaded) return <Loaded {...props} />;
    if (!error) return <p class="hint placeholder">Loading…</p>;
    return (
      <p class="error" role="alert">
        This part of the page did not load. Check the connection, and reload.
      </p>
    );
  };
}
