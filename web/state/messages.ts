// What the page has to tell the visitor, above everything else.
import { signal } from '@preact/signals';

export const errorMessage = signal<string | undefined>(undefined);
/** News that is no error. */
export const notice = signal<string | undefined>(undefined);

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Shows a failure as an alert, after `context` if that is given. */
export function reportError(error: unknown, context?: string): void {
  errorMessage.value = context ? `${context} ${messageOf(error)}` : messageOf(error);
}

export function clearMessages(): void {
  errorMessage.value = undefined;
  notice.value = undefined;
}
