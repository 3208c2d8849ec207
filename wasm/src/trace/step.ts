// A trace is a flat list of steps. A step names things by their index in the instance's lists:
// `sets`, `red`, `blue`, `variables` and `gates`. Min k-Union's elements are numbered in the order in
// which its sets first mention them.
import type { CommonStep } from './common-steps.ts';
import type { PaperStep } from './paper-steps.ts';

/** `level` is 0 at the top, and one more inside each call on a sub-instance. */
export type Step = (CommonStep | PaperStep) & { level: number };
