import type { ComponentChildren } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { IconButton } from './Icon.tsx';

interface PopoverProps {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}

/** A panel under the header. It leaves the page usable, and closes at Escape or at a click elsewhere. */
export function Popover({ title, onClose, children }: PopoverProps) {
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = panel.current!;
    const opener = document.activeElement as HTMLElement | null;
    const closeIfOutside = ({ target }: Event) => {
      const inside = element.contains(target as Node) || (target as Element).closest('[aria-expanded=true]');
      if (!inside) onClose();
    };
    element.focus();
    addEventListener('pointerdown', closeIfOutside);
    return () => {
      removeEventListener('pointerdown', closeIfOutside);
      if (element.contains(document.activeElement)) opener?.focus();
    };
  }, []);
  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    onClose();
  };
  return (
    <div
      ref={panel}
      class="popover card stack"
      role="dialog"
      aria-label={title}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <div class="heading-row">
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" onClick={onClose} />
      </div>
      {children}
    </div>
  );
}
