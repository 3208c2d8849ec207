// The LP of the current step, to read and to download.
import './lp-reader.css';
import { useEffect, useRef, useState } from 'preact/hooks';
import { download } from '../ui/download.ts';
import { Icon, IconButton } from '../ui/Icon.tsx';
import type { LpStep } from './calls.ts';

const NUMBERING = 'The number counts through the layered circuit’s variables, and then its gates.';

const KEYS: Record<LpStep['kind'], string> = {
  'local-lp': 'x is a set, y a red element and z a blue one. The number is its place in the instance.',
  'lifted-lp': `w is a variable, y a red gate, x an AND gate and z a blue gate. ${NUMBERING} xl is a wire from z to x, and X a lift.`,
  'cutting-lp': `w is a variable, y an OR gate and x an AND gate. ${NUMBERING} The cuts are the last rows.`,
  'exact-program': 'It has one column for each variable and gate of the instance, seen as a circuit.',
};

export function LpReader({ source: { kind, lp: text }, step }: { source: LpStep; step: number }) {
  const [open, setOpen] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), [open]);
  if (text === undefined) return <span class="hint">The LP is too long to keep</span>;
  return (
    <>
      <button onClick={() => setOpen(true)}>Read the LP</button>
      {open && (
        <dialog
          ref={dialog}
          class="lp-reader card"
          aria-label="The LP of this step"
          onClose={() => setOpen(false)}
        >
          <div class="heading-row">
            <h2>The LP of step {step}</h2>
            <div class="row">
              <button onClick={() => download(`step-${step}.lp`, text)}>
                <Icon name="download" />
                Download the LP
              </button>
              <IconButton icon="close" label="Close the LP" onClick={() => dialog.current?.close()} />
            </div>
          </div>
          <p class="hint">In CPLEX LP format. {KEYS[kind]}</p>
          <pre tabIndex={0}>{text}</pre>
        </dialog>
      )}
    </>
  );
}
