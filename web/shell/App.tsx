import '../ui/ui.css';
import './shell.css';
import { useEffect, useErrorBoundary, useRef } from 'preact/hooks';
import type { ComponentChildren } from 'preact';
import { useSize } from '../picture/viewport.ts';
import { dragging } from '../views/solve/files/listen.ts';
import { InstancePanel } from '../views/solve/instance/InstancePanel.tsx';
import { Question } from '../views/solve/results/Question.tsx';
import { ResultPanel } from '../views/solve/results/ResultPanel.tsx';
import { ResultSummary } from '../views/solve/results/ResultSummary.tsx';
import { followsLesson, staged } from '../state/lesson.ts';
import { errorMessage, messageOf, notice } from '../state/messages.ts';
import { layout, lessonPanel, showsInstance, view } from '../state/view.ts';
import { work } from '../state/work.ts';
import { IconButton } from '../ui/Icon.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { showsResult } from './actions.ts';
import { Header } from './Header.tsx';
import { Stage } from './Stage.tsx';

const Lessons = onDemand(async () => (await import('../views/lessons/Lessons.tsx')).Lessons);

/** The least width, in rem, at which the result has a column beside the picture. */
const ROOM_FOR_RESULT = 62;

export function App() {
  const { name } = work.value;
  useEffect(() => void (document.title = name ? `${name} · redblue` : 'redblue'), [name]);
  useEffect(() => void (document.documentElement.dataset.layout = layout.value), [layout.value]);
  const place = showsInstance.value ? lessonPanel.value : undefined;
  const inLesson = place?.lesson !== undefined;
  return (
    <div class="app" data-lesson={inLesson}>
      <Header />
      <Messages />
      <main class="workspace">
        {place ? (
          <div class="side lesson-side card">
            <Guard>
              <Lessons place={place} />
            </Guard>
          </div>
        ) : (
          layout.value === 'full' && showsInstance.value && <InstancePanel />
        )}
        <Middle inLesson={inLesson} />
      </main>
      {dragging.value && <div class="drop-target">Drop the file to open it</div>}
    </div>
  );
}

/** The stage and the result. Without a column for that, its sentence stands above the picture and the rest below. */
function Middle({ inLesson }: { inLesson: boolean }) {
  const middle = useRef<HTMLDivElement>(null);
  const width = useSize(middle)?.width ?? Infinity;
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const stacked = inLesson || width < ROOM_FOR_RESULT * rem;
  // A pin leaves the page's example, but a heading that appeared then would move the picture.
  const lessonAsks = followsLesson.value || (inLesson && staged.value?.staging?.work === work.value);
  const hasResult = layout.value === 'full' && showsResult.value;
  return (
    <div class="middle" ref={middle} data-stacked={stacked}>
      <div class="board card">
        {view.value === 'solve' && showsResult.value && !lessonAsks && <Question />}
        {hasResult && stacked && <ResultSummary banner />}
        <div class="stage" data-outdated={work.value.textError !== undefined && showsResult.value}>
          <Guard key={view.value}>
            <Stage />
          </Guard>
        </div>
      </div>
      {hasResult && <ResultPanel withSummary={!stacked} />}
    </div>
  );
}

function Messages() {
  return (
    <div class="messages">
      {errorMessage.value && (
        <div class="error heading-row">
          <p role="alert">{errorMessage.value}</p>
          <IconButton
            icon="close"
            label="Dismiss the error"
            onClick={() => (errorMessage.value = undefined)}
          />
        </div>
      )}
      <div role="status">
        {notice.value && (
          <div class="warning heading-row">
            <p>{notice.value}</p>
            <IconButton icon="close" label="Dismiss the notice" onClick={() => (notice.value = undefined)} />
          </div>
        )}
      </div>
    </div>
  );
}

/** A view that fails to draw must not take the editor and the downloads with it. */
function Guard({ children }: { children: ComponentChildren }) {
  const [error, retry] = useErrorBoundary((caught) => console.error(caught));
  useEffect(() => void (error && retry()), [work.value]);
  if (!error) return <>{children}</>;
  return (
    <div class="placeholder stack">
      <p class="error" role="alert">
        This view could not be drawn: {messageOf(error)}
      </p>
      <button onClick={retry}>Try again</button>
    </div>
  );
}
