import { useState } from 'preact/hooks';
import type { Instance } from '#redblue';
import { Ladder } from './on-demand.ts';

/** It computes only while it is open. */
export function FoldedLadder({ instance, title }: { instance: Instance; title: string }) {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{title}</summary>
      {open && <Ladder instance={instance} />}
    </details>
  );
}
