// Files and pasted text. Our own formats open at once; any other waits in a preview.
import { signal } from '@preact/signals';
import type { ImportOptions } from '#redblue';
import type { FileReading } from '../../../solver/file-commands.ts';
import { readFile } from '../../../solver/index.ts';
import { clearMessages, messageOf } from '../../../state/messages.ts';
import { presentWork, takeTurn } from '../../../state/present.ts';
import { lessonPanel, view } from '../../../state/view.ts';
import { work, type Work } from '../../../state/work.ts';

export interface Incoming {
  content: Blob | string;
  name: string;
  options: ImportOptions;
  /** The further files of a model. */
  others?: File[];
}

export interface PendingImport extends Incoming {
  /** The last reading that worked. It belongs to `options` unless `busy` or `error` is set. */
  reading?: FileReading;
  error?: string;
  busy?: boolean;
}

export const PASTED = 'Pasted text';

export const pendingImport = signal<PendingImport | undefined>(undefined);

// The preview gives way to any other instance, and to any other view.
work.subscribe(cancelImport);
view.subscribe((current) => current !== 'solve' && cancelImport());

export function cancelImport(): void {
  pendingImport.value = undefined;
}

/** Files that come together are one model. So is the preview's, with a file that it asks for. */
export function openFiles(files: File[]): void {
  const [first, ...others] = files;
  const pending = pendingImport.value;
  const isAsked = ({ name }: File) =>
    pending?.reading?.missingFiles?.some((path) => path.split(/[\\/]/).at(-1) === name);
  if (files.some(isAsked)) addFiles(files);
  else if (first) openFile(first, first.name, others);
}

export function addFiles(files: File[]): void {
  const pending = pendingImport.value;
  if (!pending) return;
  const kept = (pending.others ?? []).filter(({ name }) => !files.some((file) => file.name === name));
  void previewImport({ ...pending, others: [...kept, ...files] });
}

export function openFile(content: Blob | string, name: string, others: File[] = []): void {
  const incoming = { content, name, options: {}, others };
  const turn = takeTurn();
  const read = async () => {
    const pending = await attempt(incoming);
    const { reading } = pending;
    if (reading && (reading.format === 'json' || reading.format === 'text')) return workOf(name, reading);
    if (reading?.report) void (await import('../report/open-report.ts')).openReport(reading, turn);
    else if (reading?.backup)
      await (await import('./backup.ts')).restoreBackup(reading.backup, reading.notices);
    else showPreview(pending);
    return undefined;
  };
  clearMessages();
  lessonPanel.value = undefined;
  void presentWork(read(), { keep: true, turn });
}

/** Reads the file with these options, and shows how it was understood. */
export async function previewImport(incoming: Incoming): Promise<void> {
  if (incoming.content === '') return showPreview(incoming);
  const waiting = { ...pendingImport.value, others: undefined, ...incoming, busy: true };
  showPreview(waiting);
  const pending = await attempt(incoming);
  if (pendingImport.value === waiting) showPreview({ reading: waiting.reading, ...pending });
}

export function canAccept({ reading, error, busy }: PendingImport): boolean {
  return reading?.instance !== undefined && !error && !busy;
}

export function acceptImport(): void {
  const pending = pendingImport.value;
  if (!pending?.reading || !canAccept(pending)) return;
  void presentWork(Promise.resolve(workOf(pending.name, pending.reading)), { keep: true });
}

export function workOf(fileName: string, { instance, text, notices }: FileReading): Work {
  return { name: fileName.replace(/(?<=.)\.\w+(\.gz)?$/, ''), fileName, instance, text, notices };
}

function showPreview(pending: PendingImport): void {
  view.value = 'solve';
  pendingImport.value = pending;
}

async function attempt({ content, name, options, others }: Incoming): Promise<PendingImport> {
  const incoming = { content, name, options, others };
  try {
    return {
      ...incoming,
      reading: await readFile(content, name === PASTED ? '' : name, { suggested: true, ...options }, others),
    };
  } catch (error) {
    return { ...incoming, error: messageOf(error) };
  }
}
