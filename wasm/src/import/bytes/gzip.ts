import { InputError } from '../../errors.ts';
import { fileTooLarge } from '../text/faults.ts';
import type { InputFile } from '../types.ts';

/** The file unpacked and without its `.gz`, if it is gzipped. Unpacking stops at the limit. */
export async function gunzipped(file: InputFile, limit: number): Promise<InputFile> {
  const { content } = file;
  if (typeof content === 'string' || content[0] !== 0x1f || content[1] !== 0x8b) return file;
  const packed = new Blob([content as Uint8Array<ArrayBuffer>]).stream();
  const reader = packed.pipeThrough<Uint8Array>(new DecompressionStream('gzip')).getReader();
  const damaged = () => Promise.reject(new InputError('This gzip file is damaged or cut short.'));
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let part; !(part = await reader.read().catch(damaged)).done;) {
    if ((size += part.value.length) > limit) {
      await reader.cancel();
      throw fileTooLarge(limit, 'Unpacked, the file');
    }
    chunks.push(part.value);
  }
  const bytes = new Uint8Array(size);
  for (const chunk of chunks.reverse()) bytes.set(chunk, (size -= chunk.length));
  return { ...file, name: file.name.replace(/\.gz$/i, ''), content: bytes };
}
