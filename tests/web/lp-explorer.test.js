import temml from 'temml';
import { expect, test } from 'vitest';
import { marksAt } from '../../web/steps/accounts/index.ts';
import { stepsOfKind, walkOf } from '../../web/steps/calls.ts';
import { FORMS } from '../../web/steps/lp/forms.ts';
import { chanceOf, conditionsOf, nodeOf, withPoint } from '../../web/steps/lp/point.ts';
import { sumOf, writeRow } from '../../web/steps/lp/rows.ts';
import { STATEMENTS } from '../../web/steps/proofs/statements.ts';
import { engine } from '../api/support.js';

function lastLp(kind, family, parameters, seed, replay, test = () => true) {
  const instance = engine.generate({ family, parameters, seed });
  const walk = walkOf(instance, engine.solve(instance, { algorithm: 'paper', trace: true, replay }).trace);
  const [position, step] = stepsOfKind(walk, kind).findLast(([, each]) => test(each));
  return { step, instance: walk.calls[position].instance, marks: marksAt(walk, position) };
}

const LPS = {
  local: lastLp('local-lp', 'uniform', { sets: 12, red: 12, blue: 6 }, 162, undefined, ({ fits }) => !fits),
  cutting: lastLp('cutting-lp', 'circuit', { variables: 8, top: 3, depth: 6 }, 47),
  lifted: lastLp(
    'lifted-lp',
    'circuit',
    { variables: 8, top: 5, depth: 4 },
    5,
    { guess: 2, scale: 1 },
    ({ outcome }) => outcome === 'lifted',
  ),
};

test.each(Object.entries(LPS))(
  'each row of the %s LP is written with the values that the picture shows',
  (name, lp) => {
    const { step, instance, marks } = lp;
    const families = FORMS[step.kind].lines.map(({ family }) => family);
    const conditions = conditionsOf(step).map(({ given }) => given);
    expect(conditions.length > 0).toBe(name === 'lifted');
    for (const given of [undefined, ...conditions]) {
      const shown = withPoint(marks, instance, step, given);
      const rows = step.lpRows.filter((row) => row.given === given);
      expect(rows).not.toEqual([]);
      for (const row of rows) {
        expect(families).toContain(row.family);
        const { left, right, relation, tight } = writeRow(
          row,
          step.lpColumns,
          given === undefined ? 1 : chanceOf(step, given),
        );
        const slack = (sumOf(right) - sumOf(left)) * (relation === '>=' ? -1 : 1);
        expect(slack).toBeGreaterThan(-1e-5);
        expect(slack < 1e-5).toBe(tight);
        for (const { coefficient, unknown, value } of [...left, ...right]) {
          if (unknown?.symbol === 'xl') continue;
          const node = unknown && nodeOf(instance, unknown.symbol, unknown.index);
          expect(value).toBeCloseTo(
            coefficient * (node ? (shown[node.kind]?.get(node.name)?.fraction ?? 0) : 1),
          );
        }
      }
    }
  },
);

test('Algorithm 2 draws the OR gates at the top blue, and those at the bottom red', () => {
  const { instance, marks } = LPS.lifted;
  for (const { name, op, inputs } of instance.gates) {
    const colour = op === 'and' ? undefined : instance.variables.includes(inputs[0]) ? 'red' : 'blue';
    expect(marks.gate.get(name)?.colour).toBe(colour);
  }
});

test('every general form and every inequality can be typeset', () => {
  const lines = Object.values(FORMS).flatMap((form) => form.lines);
  for (const tex of [
    ...lines.map((line) => line.tex),
    ...Object.values(STATEMENTS).map(([, , bound]) => bound),
  ])
    expect(temml.renderToString(tex, { throwOnError: true })).toContain('<math');
});
