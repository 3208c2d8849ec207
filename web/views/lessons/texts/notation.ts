// What the lessons' texts have in common.
import type { Glossary } from '../lesson.ts';

export const tex = String.raw;
export const OPT = tex`\mathrm{OPT}`;

export const IN_EVERY_PROOF: Glossary = {
  [OPT]: 'the cost of the best answer',
  [tex`\text{logs}`]: 'the proof’s constants and logarithms, which the numbers shown include',
};
