import { describe, expect, test } from 'vitest';
import { describeAnswer } from '../../wasm/src/answer.ts';
import { bruteForce, costOf } from './checker.js';
import { Random } from './random.js';
import { engine, fixture, open, questions } from './support.js';

const PLANTS = fixture('plants.csv');
const TOXIC = { label: 'toxic', positive: 'yes' };
const Y = { label: 'y', positive: '1' };

const setNames = ({ instance }) => instance.sets.map(({ name }) => name);

/** The sets, with rows by their rank in place of their line. */
function shape({ instance }) {
  const rank = (side) => (row) => instance[side].indexOf(row);
  return instance.sets.map(({ name, red, blue }) => [
    name.toLowerCase(),
    red.map(rank('red')),
    blue.map(rank('blue')),
  ]);
}

describe('columns', () => {
  const plants = open(PLANTS, TOXIC);

  test('become categories, features and thresholds, and rows are named by their line', () => {
    expect(setNames(plants)).toEqual(
      expect.arrayContaining(['colour=red', 'thorny', 'height>=10.5', 'région=Süd']),
    );
    expect(plants.instance.red).toEqual(['line 4', 'line 7', 'line 8', 'line 9']);
    expect(plants.instance.sets.find(({ name }) => name === 'thorny').blue).toEqual(['line 2', 'line 6']);
    expect(plants.preview.columns).toContain('height (number)');
  });

  test('put a missing cell in no set', () => {
    const holding = (row) =>
      plants.instance.sets.filter(({ red }) => red.includes(row)).map(({ name }) => name);
    expect(holding('line 9')).toEqual(['colour=red', 'région=Nord']);
    expect(holding('line 8').join()).not.toMatch(/région/);
  });

  test('give y and n a set each', () => {
    expect(setNames(open('vote,y\ny,1\nn,0\ny,0', Y))).toEqual(['vote=y', 'vote=n']);
  });

  test.each([
    ['name', ['Ann', 'Bob', 'Cy', 'Dee']],
    ['patient_id', [17, 4, 98, 23]],
    ['sample', [1, 2, 3, 4]],
    ['', [0, 1, 2, 3]],
  ])('leave out the identifier "%s", with a notice, unless it is kept', (name, values) => {
    const text = `${name},c,y\n${values.map((value, row) => `${value},${'aabb'[row]},${row % 2}`).join('\n')}`;
    expect(setNames(open(text, Y))).toEqual(['c=a', 'c=b']);
    expect(open(text, Y).said).toMatch(/identifies rows/);
    expect(setNames(open(text, { ...Y, keep: ['1'] })).length).toBeGreaterThan(2);
  });

  test('keep a measurement whose values all differ', () => {
    expect(setNames(open('age,y\n31,0\n58,1\n44,0\n72,1', Y))).toContain('age>=58');
  });

  test('can be ignored', () => {
    expect(setNames(open(PLANTS, { ...TOXIC, ignore: ['Height'] })).join()).not.toMatch(/height/);
  });

  test('name the stray word in a numeric column', () => {
    const { said } = open('x,y\n1.5,0\n2,1\n3,0\n4,1\n5,0\n6,1\nsix,0', Y);
    expect(said).toMatch(/read as numbers.*"six" on line 8/);
  });

  test('lose no optimum by leaving out beaten thresholds', () => {
    for (let seed = 0; seed < 30; seed++) {
      const random = new Random(seed);
      const rows = Array.from({ length: 10 }, (_, row) => [
        2 + random.below(5),
        row === 0 ? 1 : random.below(2),
      ]);
      const { instance } = open(`x,y\n${rows.join('\n')}`, { ...Y, twoSided: true });
      const side = (fits, label) =>
        rows.flatMap(([x, y], row) => (fits(x) && y === label ? [`line ${row + 2}`] : []));
      const tests = [2, 3, 4, 5, 6].flatMap((t) => [(x) => x <= t, (x) => x >= t]);
      const sets = tests.map((fits, name) => ({ name, red: side(fits, 0), blue: side(fits, 1) }));
      expect(bruteForce(instance)).toBe(bruteForce({ ...instance, sets }));
    }
  });

  test('thin the thresholds of a long table, and say so', () => {
    const rows = Array.from({ length: 4000 }, (_, row) => `${row}.5,${row % 2}`);
    expect(open(`x,y\n${rows.join('\n')}`, Y).said).toMatch(/too large to try every threshold of x/);
  });
});

describe('a table as people save it', () => {
  const semicolons = PLANTS.replaceAll(',', ';');
  test.each(
    Object.entries({
      semicolons,
      'semicolons and decimal commas': semicolons.replaceAll('.', ','),
      'tabs and decimal commas': PLANTS.replaceAll(',', '\t').replaceAll('.', ','),
      'quoted decimal commas': PLANTS.replace(/(\d+)\.(\d+)/g, '"$1,$2"'),
      'quoted cells': PLANTS.replace(/[^,\n]+/g, '"$&"'),
      'spaces around quoted cells': PLANTS.replace(/[^,\n]+/g, ' "$&" '),
      'empty rows': PLANTS.replaceAll('\n', '\n,,,,,\n'),
      'a padded title': `Plants,,,,,\nExported,2024,,,,\n${PLANTS}`,
      'a title with a comma': `Plants, spring survey\n${PLANTS}`,
      'a title as wide as the table': `Plants,of,our,garden,in,spring\n${PLANTS}`,
      'a separator line': `sep=;\n${semicolons}`,
      'closing separators': PLANTS.replaceAll('\n', ',\n'),
      'an empty first column': PLANTS.replace(/^(?=.)/gm, ','),
      'a row of totals': `${PLANTS}Total,,33.75,2,,5\n`,
      'full-width forms and a full stop': PLANTS.replace('12.5', '１２．５').replace('red', 'red.'),
      'a footnote': `${PLANTS}\nSource: our garden\n`,
      'the header again': PLANTS.replace('p5', `${PLANTS.split('\n')[0]}\np5`),
      'capitals in labels': PLANTS.replace('toxic', ' TOXIC').replace('yes', 'Yes ').replace('red', 'RED'),
      'decomposed accents': PLANTS.normalize('NFD'),
    }),
  )('is the same with %s', (_, text) => {
    expect(shape(open(text, TOXIC))).toEqual(shape(open(PLANTS, TOXIC)));
  });

  test('counts the lines inside a quoted cell', () => {
    expect(open('c,y\n"two\nlines",0\nb,1', Y).instance.blue).toEqual(['line 4']);
  });

  test('needs no header', () => {
    const { instance, said } = open('a,1.5,yes\nb,2.5,no\na,3,yes', { label: '3', positive: 'yes' });
    expect(instance.blue).toEqual(['line 1', 'line 3']);
    expect(said).toMatch(/named by number/);
  });

  test('leaves out rows without a label, and says which', () => {
    expect(open('c,y\na,1\nb,?\na,0', Y).said).toMatch(/1 row without a value for "y" \(line 3\)/);
  });
});

describe('questions and refusals', () => {
  test('asks for the label, and then for the positive value', () => {
    const [label] = questions(PLANTS);
    expect(label.option).toBe('label');
    expect(label.values.map(({ value }) => value)).toEqual(PLANTS.split('\n')[0].split(','));
    expect(questions(PLANTS, { label: 'toxic' })).toMatchObject([
      { option: 'positive', values: [{ value: 'yes', note: '5 rows' }, { value: 'no' }] },
    ]);
  });

  test.each(['Survey, spring\n', 'Survey, spring, final\n\n', 'Survey,,\n'])(
    'offers the columns under %j',
    (title) => {
      const [label] = questions(`${title}x,c,y\n1,a,1\n2,b,0\n3,a,0`);
      expect(label.values.map(({ value }) => value)).toEqual(['x', 'c', 'y']);
    },
  );

  test('asks what 1,234 means', () => {
    const text = 'x\ty\n1,234\t1\n900\t0';
    expect(questions(text, Y)).toMatchObject([
      { option: 'decimal', question: expect.stringMatching(/Line 2.*1,234/) },
    ]);
    expect(setNames(open(text, { ...Y, decimal: 'point' }))).toContain('x>=1234');
    expect(setNames(open(text, { ...Y, decimal: 'comma' }))).toContain('x<=1.234');
  });

  test.each([
    [PLANTS, { label: 'poison' }, /no column "poison".*toxic/],
    [PLANTS, { label: 'toxic', positive: 'maybe' }, /"maybe".*yes, no/],
    [PLANTS.replace('0.75', '0,75'), TOXIC, /line 6.*7 cells/],
    [PLANTS.replace('3.5,0,', ''), TOXIC, /line 7.*4 cells/],
    [PLANTS.replace('blue', '"blue'), TOXIC, /line 6.*quot/],
    ['x,c,y\n1,a,1\n2,b,0\n3 a 0', Y, /line 4.*1 cell/],
    ['c,y\n', Y, /no rows/],
  ])('refuses with the cause (%#)', (text, options, message) => {
    expect(() => open(text, options)).toThrow(message);
  });

  test('names the line of a positive row that no feature has', () => {
    expect(engine.solve(open('c,y\na,1\n\n?,1\nb,0', Y).instance).reason).toMatch(/line 4/);
  });
});

test.each([{}, { cover: 3 }, { twoSided: true }])('the rule has no needless term (%o)', (variant) => {
  const { instance } = open(PLANTS, { ...TOXIC, ...variant });
  const result = engine.solve(instance);
  const { sets } = result.solution;
  for (const term of sets)
    expect(
      costOf(
        instance,
        sets.filter((other) => other !== term),
      ),
    ).toBeGreaterThan(result.cost);
  const { rule } = describeAnswer(instance, result, engine.evaluate(instance, result.solution));
  expect(rule.replaceAll(' ', '')).toBe(sets.join('OR'));
});

describe('what a rule cannot see is said', () => {
  test('missing cells are counted, and a kept NA is a value', () => {
    const text = 'region,size,y\nNA,?,1\nNA,big,1\nEU,big,0\nEU,,0';
    expect(open(text, Y).said).toMatch(/4 cells \(NA, \?, empty\) were taken as missing.*--keep "region"/);
    const kept = open(text, { ...Y, keep: ['region'] });
    expect(engine.solve(kept.instance)).toMatchObject({ cost: 0, solution: { sets: ['region=NA'] } });
    expect(kept.said).toMatch(/^2 cells/);
  });

  test('a 0/1 column has "= 0" only on request', () => {
    const text = 'alarm,y\n0,1\n0,1\n1,0';
    expect(open(text, Y).said).toMatch(/\(alarm\) has no "= 0" feature/);
    expect(engine.solve(open(text, { ...Y, zeros: 'yes' }).instance).solution.sets).toEqual(['alarm=0']);
  });

  test('a few rows that force most errors are named', () => {
    const rows = [...Array(6).fill('a,1'), 'b,1', 'c,1', ...Array(4).fill(['b,0', 'c,0']).flat(), 'a,0'];
    const text = `c,y\n${rows.join('\n')}`;
    expect(open(text, Y).said).toMatch(
      /2 positive rows \(line 8, line 9\) force most.*at least 8.*at most 1\./,
    );
    expect(open(text, { ...Y, twoSided: true }).said).toBe('');
    expect(open(text.replaceAll('b,0', 'a,0'), Y).said).toBe('');
  });
});
