import { layout, showsInstance, view } from '../state/view.ts';
import { isTyping } from '../ui/is-typing.ts';
import { redoAndSolve, undoAndSolve } from '../state/live-edit.ts';
import { pressRun } from './actions.ts';

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}

function actionFor(event: KeyboardEvent): (() => void) | undefined {
  const key = event.key?.toLowerCase();
  if (key === 'escape' && layout.value === 'presenter') return () => (layout.value = 'full');
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !showsInstance.value) return undefined;
  if (key === 'enter') return pressRun;
  // A plain field has its own undo. The editor shares the page's.
  if (view.value === 'try' || (isTyping(event) && !(event.target as HTMLElement).isContentEditable))
    return undefined;
  if (key === 'z') return event.shiftKey ? redoAndSolve : undoAndSolve;
  return key === 'y' ? redoAndSolve : undefined;
}
