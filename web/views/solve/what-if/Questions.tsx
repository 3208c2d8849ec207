// The questions that can be put to an answer. Each is one folded line, and is loaded when it is opened.
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { hasProbabilities, type Instance, type Result } from '#redblue';
import { options, result } from '../../../state/run.ts';
import { view } from '../../../state/view.ts';
import { closeList, FIRST_LIST_LENGTH, lastResult, pins } from '../../../state/what-if.ts';
import { onDemand } from '../../../ui/on-demand.tsx';
import { askList } from './ask-list.ts';

const WhatIf = onDemand(async () => (await import('./WhatIf.tsx')).WhatIf);
const NextBest = onDemand(async () => (await import('./NextBest.tsx')).NextBest);
const Why = onDemand(async () => (await import('./Why.tsx')).Why);

export function whyHeading(instance: Instance, { status }: Result): string {
  if (status !== 'optimal') return 'Why the bound holds';
  return `Why nothing is ${hasProbabilities(instance) ? 'likelier' : 'cheaper'}`;
}

export function Questions({ instance }: { instance: Instance }) {
  const [pinsOpen, setPinsOpen] = useState<boolean>();
  const [whyOpen, setWhyOpen] = useState(false);
  const { list } = options.value;
  const last = lastResult.value;
  // The other two draw on the picture, which only that view has.
  const draws = view.value === 'solve';
  return (
    <div>
      {(draws || pins.value.size > 0) && (
        <Fold title="What if…" open={pinsOpen ?? pins.value.size > 0} onToggle={setPinsOpen}>
          <WhatIf instance={instance} />
        </Fold>
      )}
      {draws && (last?.solution || list) && (
        <Fold
          title="Next best answers"
          open={Boolean(list)}
          onToggle={(open) => (open ? askList(instance, FIRST_LIST_LENGTH) : closeList())}
        >
          <NextBest instance={instance} result={result.value} />
        </Fold>
      )}
      {draws && last?.proof && (
        <Fold title={whyHeading(instance, last)} open={whyOpen} onToggle={setWhyOpen}>
          {result.value && <Why instance={instance} result={result.value} />}
        </Fold>
      )}
    </div>
  );
}

interface FoldProps {
  title: string;
  open: boolean;
  onToggle(open: boolean): void;
  children: ComponentChildren;
}

function Fold({ title, open, onToggle, children }: FoldProps) {
  const toggle = (event: Event) => {
    event.preventDefault();
    onToggle(!open);
  };
  return (
    <details open={open}>
      <summary onClick={toggle}>{title}</summary>
      {open && children}
    </details>
  );
}
