// One block of a page's text.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { FigureTable } from '../../steps/FigureTable.tsx';
import { WithFormulas } from '../../steps/Formula.tsx';
import { Inequalities } from '../../steps/proofs/Inequalities.tsx';
import type { Block, Question } from './lesson.ts';

export function Part({ block }: { block: Block }) {
  if (typeof block === 'string') return <Paragraph text={block} />;
  if ('aside' in block) return <Paragraph text={block.aside} class="lesson-aside" />;
  if ('rows' in block) return <FigureTable table={block} />;
  if ('figure' in block) return block.figure;
  if ('inequalities' in block) return <Inequalities {...block} />;
  return <Quiz {...block} />;
}

function Paragraph({ text, ...rest }: { text: string; class?: string }) {
  return (
    <p {...rest}>
      <WithFormulas text={text} />
    </p>
  );
}

/** Not every screen reader names a button by the MathML in it. */
const spoken = (text: string) => text.replace(/\\mathrm|[$\\{}]/g, '');

/** The answer is a `<details>`, so that a remote can open it without a choice. */
function Quiz({ question, choices, right, answer }: Question) {
  const [chosen, choose] = useState<string>();
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (chosen === undefined) return;
    details.current!.open = true;
    details.current!.scrollIntoView({ block: 'nearest' });
  }, [chosen]);
  return (
    <div class="lesson-question" role="group" aria-label="Question">
      <Paragraph text={question} />
      <div class="row">
        {choices.map((choice) => (
          <button aria-pressed={choice === chosen} onClick={() => choose(choice)}>
            <span class="visually-hidden">{spoken(choice)}</span>
            <span aria-hidden="true">
              <WithFormulas text={choice} />
            </span>
          </button>
        ))}
      </div>
      <details ref={details}>
        <summary>The answer</summary>
        <p aria-live="polite">
          <strong>
            {chosen !== undefined && (chosen === right ? 'Right: ' : 'Not quite. It is: ')}
            <WithFormulas text={right} />.
          </strong>{' '}
          <WithFormulas text={answer} />
        </p>
      </details>
    </div>
  );
}
