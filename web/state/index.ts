// What the views use of the page's state. Signals are read as `.value`; `step` and `view` may also be set.
export { reportError } from './messages.ts';
export { present, type Presentation, type Source } from './present.ts';
export { options, result, run, running, setOptions, step, stop } from './run.ts';
export { view, type View } from './view.ts';
export { edit, instance, work } from './work.ts';
