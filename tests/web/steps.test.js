import temml from 'temml';
import { describe, expect, test } from 'vitest';
import { TexText } from '../../web/picture/export/tex-text.ts';
import { marksAt, tell } from '../../web/steps/accounts/index.ts';
import { afterCall, lpAt, openersOf, stepsOfKind, walkOf } from '../../web/steps/calls.ts';
import { lineOf, programAt } from '../../web/steps/programs.ts';
import { engine } from '../api/support.js';

const generate = (family, parameters = {}, seed = 1) => engine.generate({ family, parameters, seed });

const INSTANCES = {
  'Red-Blue': generate('uniform'),
  partial: { ...generate('uniform'), cover: 6 },
  'two-sided': { ...generate('uniform'), problem: 'pnpsc' },
  'Min k-Union': generate('hypergraph'),
  formulas: engine.parse('out = (a | b) & atleast(2, c, d, __proto__ & a)'),
  ...Object.fromEntries([2, 3, 4, 5, 8].map((depth) => [`depth ${depth}`, generate('circuit', { depth })])),
};

function settingsFor({ problem }) {
  const settings = ['paper', 'greedy', 'exact', 'best'].map((algorithm) => ({ algorithm }));
  settings.push({ algorithm: 'paper', constants: 'published' });
  if (problem === 'mku') {
    for (const inner of ['greedy', 'low-degree', 'exact', 'best'])
      settings.push({ algorithm: 'paper', constants: 'published', inner });
  } else if (problem !== 'mmsa') {
    settings.push({ algorithm: 'low-degree' });
  }
  return settings;
}

function traced(instance, options) {
  const result = engine.solve(instance, { ...options, trace: true });
  return { result, walk: walkOf(instance, result.trace) };
}

const lit = (marks = new Map()) =>
  [...marks].flatMap(([name, { state }]) => (state === 'on' ? [name] : [])).sort();
const formulasIn = (text) => text.split('$').filter((_, i) => i % 2 === 1);

describe.each(Object.entries(INSTANCES))('%s', (_name, instance) => {
  test.each(settingsFor(instance))('every step of %o has a sentence, a line and marks', (options) => {
    const { result, walk } = traced(instance, options);
    const formulas = new Set();
    const tex = new TexText();
    for (const [position, step] of walk.trace.entries()) {
      const { text, formula = '', table } = tell(walk, position, result);
      expect(JSON.stringify([text, formula, table?.rows ?? []])).not.toMatch(/undefined|NaN|null|\?/);
      const program = programAt(walk, position, result);
      expect(lineOf(program, step), `${step.kind} in ${program.title}`).toBeGreaterThanOrEqual(0);
      const texts = [...program.lines.map(([line]) => line), ...(table?.head ?? [])];
      for (const each of [formula, ...texts.flatMap(formulasIn)]) formulas.add(each);
      const marks = marksAt(walk, position);
      tex.write(JSON.stringify(marks, (_, value) => (value instanceof Map ? [...value.values()] : value)));
      // Where a step reports the cost so far, the picture shows just that much.
      if (step.kind === 'take-sets' || step.kind === 'keep-sets')
        expect(lit(marks.red)).toHaveLength(step.cost);
    }
    for (const each of formulas) temml.renderToString(each, { throwOnError: true });
    expect([...tex.missing], 'what the TikZ export cannot write').toEqual([]);

    const marks = marksAt(walk, walk.trace.length - 1);
    const { paid, satisfied } = engine.evaluate(instance, result.solution);
    expect(lit(marks.red ?? marks.variable)).toEqual(paid.sort());
    if (instance.problem !== 'mku') expect(lit(marks.blue ?? marks.gate)).toEqual(satisfied.sort());
  });
});

test('a recursive call is nested in its step, and dims the layers that it leaves out', () => {
  const { walk } = traced(INSTANCES['depth 8'], { algorithm: 'paper' });
  const [[outer], [inner]] = stepsOfKind(walk, 'recurse');
  expect(openersOf(walk, inner + 1).slice(-2)).toEqual([outer, inner]);
  const after = afterCall(walk, outer);
  expect(walk.trace[after].kind).toBe('oracle-answer');
  const dimmed = (position) =>
    [...marksAt(walk, position).variable.values()].some(({ state }) => state === 'muted');
  expect([dimmed(inner + 1), dimmed(after)]).toEqual([true, false]);
});

test('an LP stays at hand until its round is over', () => {
  const { walk } = traced(generate('uniform', { sets: 12, red: 12, blue: 6 }, 162), { algorithm: 'paper' });
  const [[position, { lp }]] = stepsOfKind(walk, 'local-lp');
  expect(lpAt(walk, position - 1)).toBeUndefined();
  expect(lpAt(walk, position + 1).lp).toBe(lp);
  expect(lpAt(walk, stepsOfKind(walk, 'candidates')[1][0])).toBeUndefined();
});
