import { expect, test } from 'vitest';
import { describeAnswer } from '../../wasm/src/answer.ts';
import { toCsv } from '../../wasm/src/csv.ts';
import { engine, fixture, open } from './support.js';

function answerTo(text, options, changes = {}, limitReached) {
  const { instance } = open(text, options);
  const result = { ...engine.solve(instance), ...changes };
  return describeAnswer(
    instance,
    result,
    result.solution && engine.evaluate(instance, result.solution),
    limitReached,
  );
}

test.each([
  [
    'red-blue.txt',
    {},
    '2 sets cover all 3 blue elements and 2 red ones. No answer covers fewer red elements.',
  ],
  [
    'partial.json',
    {},
    '1 set covers 2 of the 3 blue elements and 1 red one. No answer covers fewer red elements.',
  ],
  ['union.txt', {}, 'The union of 2 sets has 3 elements. No choice of 2 sets has a smaller union.'],
  ['circuit.txt', {}, '3 true variables make the output true. No answer needs fewer true variables.'],
  [
    'pumps.xml',
    {},
    '3 basic events cause the top event NoCooling (The hall overheats). No cut set is smaller.',
  ],
  ['friends.csv', { k: 3 }, '3 edges lie on 3 vertices. No choice of 3 edges lies on fewer.'],
  ['cover.scp', {}, '2 columns cover all 4 rows. No cover is smaller.'],
  ['baskets.txt', {}, '3 sets cover all 8 elements. No cover is smaller.'],
])('%s is answered in its own words', (file, options, sentence) => {
  const { headline, verdict } = answerTo(fixture(file), options);
  expect(`${headline} ${verdict}`).toBe(sentence);
});

test('a rule comes with its false positives and negatives', () => {
  const rows = ['Ann,f,1', 'Bob,f,1', 'Cy,f,0', 'Dee,n,1', 'Eve,n,0', 'Flo,n,0', 'Gus,p,1'];
  expect(
    answerTo(`name,odor,y\n${rows.join('\n')}`, { label: 'y', positive: '1', twoSided: true }),
  ).toMatchObject({
    headline:
      'A rule of 2 terms finds 3 of the 4 rows with y = 1, with 1 false positive and 1 false negative.',
    rule: 'odor = f OR odor = p',
    lists: [
      { heading: 'False positives', items: [{ name: 'line 4', label: 'name Cy' }] },
      { heading: 'False negatives', items: [{ name: 'line 5', label: 'name Dee' }] },
    ],
  });
});

test('basic events keep their labels', () => {
  const { lists, notes } = answerTo(fixture('pumps.xml'));
  expect(lists[0].items).toContainEqual({ name: 'PumpA', label: 'Pump A seizes' });
  expect(notes.join()).toMatch(/Probabilities are not used/);
});

test('only a proven answer is called the best', () => {
  const { verdict } = answerTo(fixture('red-blue.txt'), {}, { status: 'feasible', lowerBound: 1 });
  expect(verdict).toBe('A better answer may exist, but none costs less than 1.');
});

test('a run that reached its time limit is not called stopped', () => {
  const late = { status: 'feasible', lowerBound: 1, stoppedEarly: true };
  expect(answerTo(fixture('red-blue.txt'), {}, late, 10).verdict).toMatch('within the time limit of 10 s.');
  expect(answerTo(fixture('red-blue.txt'), {}, late).verdict).toMatch('in the time that it had.');
});

test('no answer comes with a reason and a way out', () => {
  const { verdict, notes } = answerTo('red: r\nblue: b\nS: r');
  expect(verdict).toMatch(/"b"/);
  expect(notes.join()).toMatch(/two-sided/);
});

test('a table without a rule names the line at fault', () => {
  const { verdict } = answerTo('c,y\na,1\n?,1\nb,0', { label: 'y', positive: '1' });
  expect(verdict).toBe('No feature holds for 1 positive row: line 3.');
});

test('CSV quotes what it must, and disarms formulas but not numbers', () => {
  expect(toCsv([['a,b', 'say "hi"', '=1+1', ' @x', 'a;-b', -2, undefined]])).toBe(
    `"a,b","say ""hi""",'=1+1,"' @x","a;'-b",-2,\r\n`,
  );
});

test.each([
  ['exact', 'choose best or greedy'],
  ['best', 'Run it again'],
])('a run of %s without an answer gets advice that fits it', (algorithm, advice) => {
  const changes = { algorithm, status: 'unsolved', solution: undefined };
  expect(answerTo(fixture('red-blue.txt'), {}, changes).verdict).toContain(advice);
});
