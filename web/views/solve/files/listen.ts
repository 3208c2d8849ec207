// A file may be dropped anywhere on the page, and text pasted anywhere outside a field.
import { signal } from '@preact/signals';
import { isTyping } from '../../../ui/is-typing.ts';
import { openFile, openFiles, PASTED } from './open-file.ts';

export const dragging = signal(false);

export function listenForFiles(): void {
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dragging.value = true;
  });
  addEventListener('dragleave', (event) => {
    if (!event.relatedTarget) dragging.value = false;
  });
  // In the capture phase, as the editor would otherwise insert the file into its text.
  addEventListener('drop', onDrop, true);
  addEventListener('paste', onPaste);
}

function onDrop(event: DragEvent): void {
  dragging.value = false;
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  event.stopPropagation();
  openFiles(files);
}

function onPaste(event: ClipboardEvent): void {
  if (isTyping(event)) return;
  // A spreadsheet puts a picture of its cells on the clipboard too, so text goes first.
  const text = event.clipboardData?.getData('text/plain');
  if (text?.trim()) openFile(text, PASTED);
  else openFiles([...(event.clipboardData?.files ?? [])]);
}
