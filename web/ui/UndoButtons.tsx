import { redoAndSolve, undoAndSolve } from '../state/live-edit.ts';
import { canRedo, canUndo } from '../state/work.ts';
import { IconButton } from './Icon.tsx';

export function UndoButtons() {
  return (
    <>
      <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undoAndSolve} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo.value} onClick={redoAndSolve} />
    </>
  );
}
