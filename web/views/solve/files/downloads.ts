import type { OutputFormat } from '#redblue';
import { download } from '../../../ui/download.ts';
import { call } from '../../../solver/index.ts';
import { reportError } from '../../../state/messages.ts';
import type { Work } from '../../../state/work.ts';

export const FILE_KINDS: Record<OutputFormat, { label: string; extension: string }> = {
  json: { label: 'JSON', extension: 'json' },
  text: { label: 'Text', extension: 'txt' },
  lp: { label: 'CPLEX LP', extension: 'lp' },
  wcnf2022: { label: 'WCNF 2022', extension: 'wcnf' },
  wcnf: { label: 'Classic WCNF', extension: 'wcnf' },
};

/** Typed text is saved as it stands, with its comments and even with its errors. */
export async function downloadWork({ name, instance, text }: Work, format: OutputFormat): Promise<void> {
  try {
    const content =
      format === 'text' && text !== undefined ? text : await call('write', text ?? instance ?? '', format);
    download(`${name || 'instance'}.${FILE_KINDS[format].extension}`, content);
  } catch (error) {
    reportError(error, 'The file could not be written.');
  }
}
