import { expect, test } from 'vitest';
import { answerToCarry, withSharedAnswer } from '../../web/views/solve/share/shared-answer.ts';

const INSTANCE = { version: 1, problem: 'mmsa', variables: ['x', 'y', 'z'], gates: [], output: 'x' };
const OWN = {
  status: 'feasible',
  cost: 2,
  lowerBound: 1,
  solution: { variables: ['x', 'y'] },
  stoppedEarly: true,
  seconds: 0.01,
  warnings: [],
  trace: [{ kind: 'start' }, { kind: 'finish', chosen: [0, 1], cost: 2 }],
};

test('a link carries the answer only of a run that may not replay', () => {
  expect(answerToCarry(OWN)).toEqual(OWN.solution);
  expect(answerToCarry({ ...OWN, stoppedEarly: false, seconds: 3 })).toEqual(OWN.solution);
  expect(answerToCarry({ ...OWN, stoppedEarly: false })).toBeUndefined();
});

test("a cheaper shared answer is shown, judged by the visitor's own bound", () => {
  const result = withSharedAnswer(INSTANCE, OWN, { variables: ['x'] }, 1);
  expect(result).toMatchObject({ status: 'optimal', cost: 1, solution: { variables: ['x'] } });
  expect(result.trace.at(-1)).toMatchObject({ kind: 'finish', chosen: [0], cost: 1 });
  expect(result.warnings[0]).toContain('came with the link');
});

test('the same or a dearer shared answer leaves the run its own', () => {
  expect(withSharedAnswer(INSTANCE, OWN, { variables: ['y', 'x'] }, 2)).toBe(OWN);
  expect(withSharedAnswer(INSTANCE, OWN, { variables: ['x', 'y', 'z'] }, 3).solution).toEqual(OWN.solution);
});
