import type { Engine, InstanceSource } from '../../engine.ts';

// Writing out a larger typed text, only to look for the caveats that its notation gives, would be slow.
const TYPED_CHARACTERS = 2_000_000;

/** For callers that give warnings and may never show the answer's sentence, which has the caveats too. */
export function caveatsOf(engine: Engine, source: InstanceSource): string[] {
  if (typeof source !== 'string') return source.caveats ?? [];
  const isTyped = source.length <= TYPED_CHARACTERS && !/^\s*\{/.test(source);
  return isTyped || source.includes('caveat') ? (engine.parse(source).caveats ?? []) : [];
}
