// What the lessons and the building views use of the page's state. `step` and `view` may also be set.
export { present, type Source } from './present.ts';
export { result, step } from './run.ts';
export { view, type View } from './view.ts';
export { instance } from './work.ts';
