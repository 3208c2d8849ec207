// Building an instance by hand: on the plane, or in a table.
import './editor.css';
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Instance, RedBlueInstance, Result } from '#redblue';
import { isSmall } from '../../state/size.ts';
import { Picture } from '../../picture/Picture.tsx';
import { present } from '../../state/present.ts';
import { Tabs } from '../../ui/Tabs.tsx';
import { UndoButtons } from '../../ui/UndoButtons.tsx';
import { useDraft, type Draft } from './draft.ts';
import type { SetSystem } from './edits.ts';
import { useLiveAnswer } from './live-answer.ts';
import { MembershipTable } from './MembershipTable.tsx';
import { PlaneEditor } from './PlaneEditor.tsx';
import { NEW_PLANE, NEW_TABLE } from './starters.ts';

export interface ByHandProps {
  instance: Instance;
  result?: Result;
  onChange(instance: Instance): void;
}

type Mode = 'plane' | 'table';

/** A table of this many sets leaves room for the picture on a tall screen. */
const SHORT_TABLE = 8;

export function ByHand({ instance, ...rest }: ByHandProps) {
  if (instance.problem !== 'mmsa') return <SetSystemEditor instance={instance} {...rest} />;
  return (
    <section class="by-hand" aria-label="Build by hand">
      <Heading>
        <p class="hint">A circuit is edited as text. Here you can draw a plane or fill in a table.</p>
      </Heading>
      <Picture instance={instance} />
    </section>
  );
}

function SetSystemEditor({ instance, result, onChange }: ByHandProps & { instance: SetSystem }) {
  const draft = useDraft(instance, onChange);
  const { shown, origin } = draft;
  const { marks, sentence } = useLiveAnswer(shown, instance, result);
  const [choice, choose] = useState<{ mode: Mode; origin: object }>();
  const isDrawn = shown.problem !== 'mku' && shown.geometry !== undefined;
  const hasPlane = isDrawn && isSmall(shown);
  const mode = !hasPlane ? 'table' : choice?.origin === origin ? choice.mode : 'plane';
  return (
    <section class="by-hand" aria-label="Build by hand">
      <Heading>
        {hasPlane && (
          <Tabs<Mode>
            tabs={{ plane: 'Plane', table: 'Table' }}
            current={mode}
            onChoose={(next) => choose({ mode: next, origin })}
          />
        )}
      </Heading>
      {mode === 'table' && isDrawn && (
        <p class="warning">
          {!hasPlane && 'This plane has too many points and shapes to drag. '}
          Adding or ticking here leaves a set system without a drawing. Undo brings it back.
        </p>
      )}
      {mode === 'plane' ? (
        <PlaneEditor draft={draft as Draft<RedBlueInstance>} marks={marks} />
      ) : (
        <MembershipTable key={origin} draft={draft} marks={marks} />
      )}
      {mode === 'table' && shown.sets.length <= SHORT_TABLE && (
        <div class="under-table">
          <Picture instance={instance} marks={marks} />
        </div>
      )}
      <p class="live-answer" data-testid="live-answer">
        {sentence}
      </p>
    </section>
  );
}

/** A new plane or table is an instance of its own, so the one on the page stays as it was. */
function Heading({ children }: { children: ComponentChildren }) {
  const start = (name: string, instance: Instance) => void present(name, { instance }, { view: 'build' });
  return (
    <div class="row by-hand-heading">
      <div>{children}</div>
      <UndoButtons />
      <button onClick={() => start('My plane', NEW_PLANE)}>New plane</button>
      <button onClick={() => start('My table', NEW_TABLE)}>New table</button>
    </div>
  );
}
