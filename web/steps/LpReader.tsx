// The LP of the current step, to read and to download.
import { useEffect, useRef, useState } from 'preact/hooks';
import { download } from '../download.ts';
import { Icon, IconButton } from '../ui/Icon.tsx';

export function LpReader({ text, step }: { text: string | undefined; step: number }) {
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
          <p class="hint">
            In CPLEX LP format. A variable is numbered by its place in the instance’s lists, and not named.
          </p>
          <pre tabIndex={0}>{text}</pre>
        </dialog>
      )}
    </>
  );
}
