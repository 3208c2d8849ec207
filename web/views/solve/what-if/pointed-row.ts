// Which row of a list is drawn: the one under the mouse or the focus, or else the one that was pressed.
import { useEffect, useState } from 'preact/hooks';

/** A new `owner` is a new list. */
export function usePointedRow(owner: object) {
  const [passing, setPassing] = useState<number>();
  const [pressed, setPressed] = useState<number>();
  useEffect(() => () => [setPassing, setPressed].forEach((set) => set(undefined)), [owner]);
  const leave = () => setPassing(undefined);
  const rowProps = (index: number) => ({
    class: 'quiet',
    'aria-pressed': pressed === index,
    onPointerEnter: ({ pointerType }: PointerEvent) => pointerType === 'mouse' && setPassing(index),
    onPointerLeave: leave,
    onFocus: () => setPassing(index),
    onBlur: leave,
    onClick() {
      setPressed(pressed === index ? undefined : index);
      leave();
      // On a phone the picture lies above the list.
      if (pressed !== index) document.querySelector('.steps-scene')?.scrollIntoView({ block: 'nearest' });
    },
  });
  return { pointed: passing ?? pressed, rowProps };
}
