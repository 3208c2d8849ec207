// Small Open-PSA models, written in place.
import { engine, open } from './support.js';

export const model = (...parts) =>
  `<opsa-mef><define-fault-tree name="T">\n${parts.join('\n')}\n</define-fault-tree></opsa-mef>`;
export const gate = (name, formula) => `<define-gate name="${name}">${formula}</define-gate>`;
export const events = (...names) => names.map((name) => `<basic-event name="${name}"/>`).join('');
export const cutSet = (xml, options) => engine.solve(open(xml, options).instance).solution?.variables;
