// The keys that go a step on or back.
import { useLayoutEffect } from 'preact/hooks';
import { isTyping } from '../ui/is-typing.ts';

type Direction = 1 | -1;

const ARROW_KEYS: Partial<Record<string, Direction>> = { ArrowRight: 1, ArrowLeft: -1 };
const REMOTE_KEYS: Partial<Record<string, Direction>> = { PageDown: 1, PageUp: -1 };

const listeners = new Set<{ leads: boolean }>();

/**
 * The arrow keys, unless the control in focus uses them. With `remote`, also what a presenter's remote sends,
 * wherever the focus is: the lecturer is across the room. One that `leads` silences the others.
 */
export function useStepKeys(go: (direction: Direction) => void, { remote = false, leads = false }): void {
  useLayoutEffect(() => {
    const own = { leads };
    const listen =
      (directionOf: (event: KeyboardEvent) => Direction | undefined) => (event: KeyboardEvent) => {
        const isOurs = !event.defaultPrevented && !event.altKey && !event.ctrlKey && !event.metaKey;
        const isLed = !leads && [...listeners].some((other) => other.leads);
        if (!isOurs || isLed || isTyping(event) || isIn(event, 'dialog')) return;
        const direction = directionOf(event);
        if (!direction) return;
        event.preventDefault();
        event.stopPropagation();
        go(direction);
      };
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('keydown', listen(arrowOf), { signal });
    if (remote) addEventListener('keydown', listen(remoteOf), { signal, capture: true });
    listeners.add(own);
    return () => {
      listening.abort();
      listeners.delete(own);
    };
  });
}

const isIn = ({ target }: Event, selector: string) =>
  target instanceof Element && target.closest(selector) !== null;

const arrowOf = (event: KeyboardEvent) => (isIn(event, 'input, select') ? undefined : ARROW_KEYS[event.key]);

function remoteOf(event: KeyboardEvent): Direction | undefined {
  const isFreeSpace = event.key === ' ' && !isIn(event, 'button, input, select, summary, [role=application]');
  return isFreeSpace ? 1 : REMOTE_KEYS[event.key];
}
