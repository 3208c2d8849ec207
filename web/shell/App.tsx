import '../ui/ui.css';
import './shell.css';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import type { ComponentChildren } from 'preact';
import { dragging } from '../views/solve/files/listen.ts';
import { InstancePanel } from '../views/solve/instance/InstancePanel.tsx';
import { ResultPanel } from '../views/solve/results/ResultPanel.tsx';
import { errorMessage, messageOf, notice } from '../state/messages.ts';
import { layout, lessonPanel, view } from '../state/view.ts';
import { work } from '../state/work.ts';
import { IconButton } from '../ui/Icon.tsx';
import { onDemand } from '../ui/on-demand.tsx';
import { showsInstance, showsResult } from './actions.ts';
import { Header } from './Header.tsx';
import { Stage } from './Stage.tsx';

const Lessons = onDemand(async () => (await import('../views/lessons/Lessons.tsx')).Lessons);

export function App() {
  const { name, textError } = work.value;
  useEffect(() => void (document.title = name ? `${name} · redblue` : 'redblue'), [name]);
  useEffect(() => void (document.documentElement.dataset.layout = layout.value), [layout.value]);
  return (
    <div class="app">
      <Header />
      <Messages />
      <main class="workspace">
        {layout.value === 'full' && showsInstance.value && <SidePanel />}
        <div class="middle">
          <div class="stage card" data-outdated={textError !== undefined && showsResult.value}>
            <Guard key={view.value}>
              <Stage />
            </Guard>
          </div>
          {layout.value === 'full' && showsResult.value && <ResultPanel />}
        </div>
      </main>
      {dragging.value && <div class="drop-target">Drop the file to open it</div>}
    </div>
  );
}

function SidePanel() {
  if (!lessonPanel.value) return <InstancePanel />;
  return (
    <div class="side lesson-side card">
      <Guard>
        <Lessons
          {...lessonPanel.value}
          onNavigate={(lesson, page) => (lessonPanel.value = { lesson, page })}
        />
      </Guard>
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
