import { useLayoutEffect, useRef } from 'preact/hooks';

/**
 * A ref for an element that grows to hold its text, and does not shrink again until `inputs` or its width
 * change. So the text is never cut, and what stands beside it does not jump at every step.
 */
export function useSteadyHeight<Target extends HTMLElement>(inputs: unknown[]) {
  const element = useRef<Target>(null);
  const width = useRef(0);
  useLayoutEffect(() => void (width.current = 0), inputs);
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    if (target.offsetWidth !== width.current) target.style.minHeight = '';
    width.current = target.offsetWidth;
    target.style.minHeight = getComputedStyle(target).height;
  });
  return element;
}
