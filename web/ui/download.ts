const REVOKE_AFTER_MS = 60_000;
// Without it, Excel reads a CSV file in the system's old code page.
const BYTE_ORDER_MARK = '\ufeff';

/** Saves `content` as a file. The name may hold any text, such as the name of an instance. */
export function download(fileName: string, content: Blob | string, type = 'text/plain'): void {
  const start = type === 'text/csv' ? BYTE_ORDER_MARK : '';
  const blob =
    typeof content === 'string' ? new Blob([start, content], { type: `${type};charset=utf-8` }) : content;
  const anchor = document.createElement('a');
  anchor.href = URL.createObjectURL(blob);
  anchor.download = fileName.replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '-').replace(/^[.-]+/, '');
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), REVOKE_AFTER_MS);
}
