// Beside the picture: the pseudocode with its line marked, and the numbers of the step.
import './notes.css';
import type { ComponentChildren } from 'preact';
import type { Inequality } from '#redblue';
import { onDemand } from '../ui/on-demand.tsx';
import type { Telling } from './accounts/account.ts';
import { FigureTable } from './FigureTable.tsx';
import { Formula, WithFormulas } from './Formula.tsx';
import type { Program } from './programs.ts';

const Inequalities = onDemand(async () => (await import('./proofs/Inequalities.tsx')).Inequalities);

interface NotesProps {
  program: Program;
  line: number;
  telling: Telling;
  inequalities?: Inequality[];
  children: ComponentChildren;
}

export function Notes({
  program,
  line,
  telling: { formula, table },
  inequalities = [],
  children,
}: NotesProps) {
  return (
    <div class="steps-notes">
      <Pseudocode program={program} line={line} />
      <div class="steps-figures" role="group" aria-label="The numbers of this step" tabIndex={0}>
        {formula && (
          <p class="steps-formula">
            <Formula tex={formula} />
          </p>
        )}
        {table && table.rows.length > 0 && <FigureTable table={table} />}
        {inequalities.length > 0 && <Inequalities inequalities={inequalities} />}
        {children}
      </div>
    </div>
  );
}

function Pseudocode({ program, line }: Pick<NotesProps, 'program' | 'line'>) {
  return (
    <div class="steps-code" role="group" aria-label="Pseudocode">
      <h2>{program.title}</h2>
      <ol>
        {program.lines.map(([text], i) => (
          <li
            key={text}
            class={text.startsWith(' ') ? 'indented' : undefined}
            aria-current={i === line ? 'step' : undefined}
          >
            <WithFormulas text={text} />
          </li>
        ))}
      </ol>
    </div>
  );
}
