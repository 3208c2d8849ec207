// Writes every page of every lesson from a real run, without a browser.
import { readFileSync } from 'node:fs';
import temml from 'temml';
import { describe, expect, test, vi } from 'vitest';
import { STATEMENTS } from '../../web/steps/proofs/statements.ts';
import { LESSONS, locate } from '../../web/views/lessons/contents.ts';
import { symbolsIn, tokensOf } from '../../web/views/lessons/glossary.ts';
import { writePage } from '../../web/views/lessons/write-page.ts';
import { engine } from '../api/support.js';

vi.mock('../../web/solver/index.ts', async () => {
  const { engine } = await import('../api/support.js');
  return {
    call: async (command, ...given) => engine[command](...given),
    pool: { run: (instance, options) => ({ result: engine.solve(instance, options) }) },
  };
});
vi.mock('../../web/state/present.ts', async () => {
  const { engine } = await import('../api/support.js');
  const read = ({ recipe, text, instance }) =>
    recipe ? engine.generate(recipe) : engine.parse(text ?? instance);
  return { workFrom: (name, source) => ({ name, instance: read(source) }) };
});

const GREEK = /^\\(alpha|beta|gamma|Delta|varepsilon|theta|lambda|tau|ell)$/;

function textsOf(block) {
  if (typeof block === 'string') return [block];
  if (block.question) return [block.question, ...block.choices, block.answer];
  if (block.rows) return [...block.head, ...block.rows.flatMap(({ cells }) => cells)];
  if (block.aside) return [block.aside];
  const statements = (block.inequalities ?? []).map(({ name }) => STATEMENTS[name]);
  return statements.flatMap(([, measured, bound]) => [measured, `$${bound}$`]);
}

const lessonNamed = (name) => LESSONS.find(({ id }) => id === name);
const blocksOf = async (lesson, page) =>
  (await writePage(lessonNamed(lesson).pages.find(({ id }) => id === page))).blocks;
const tableOf = (blocks) => blocks.find(({ rows }) => rows).rows.map(({ cells }) => cells);
const stepsOf = ({ result }, name) => result.trace.filter(({ kind }) => kind === name);

describe.each(LESSONS)('$title', ({ pages, symbols }) => {
  const written = () => Promise.all(pages.map(writePage));

  test('has its numbers, and a meaning for every symbol', async () => {
    const texts = (await written()).flatMap(({ blocks }) => blocks.flatMap(textsOf));
    expect(texts.join('\n')).not.toMatch(/undefined|NaN|Infinity|null|false\b(?! alarm)/);
    const formulas = texts.flatMap((text) => text.split('$').filter((_, i) => i % 2 === 1));
    for (const tex of [...formulas, ...Object.keys(symbols)])
      temml.renderToString(tex, { throwOnError: true });
    const tokens = formulas.flatMap((tex) => tokensOf(tex, symbols));
    expect(
      tokens.filter((token) => !(token in symbols) && (token.length === 1 || GREEK.test(token))),
    ).toEqual([]);
  });

  test('asks a question, and offers its right answer once', async () => {
    const questions = (await written()).flatMap(({ blocks }) => blocks.filter(({ question }) => question));
    expect(questions).not.toEqual([]);
    for (const { choices, right } of questions)
      expect(choices.filter((choice) => choice === right)).toHaveLength(1);
  });

  test('numbers each page once', () => expect(new Set(pages.map(({ id }) => id)).size).toBe(pages.length));
});

test.each(['algorithm-1', 'published-constants', 'algorithm-2', 'recursion'])(
  '%s guesses the true optimum',
  async (id) => {
    const [page] = lessonNamed(id).pages;
    const { work } = await writePage(page);
    expect(engine.solve(work.instance, { algorithm: 'exact' })).toMatchObject({
      status: 'optimal',
      cost: page.exhibit.options.replay.guess,
    });
  },
);

test("Algorithm 2's example takes the second case with the paper's A, and ends at the optimum", async () => {
  const run = await writePage(lessonNamed('algorithm-2').pages[0]);
  const [{ cells, shown }] = stepsOf(run, 'sweep');
  expect(cells[shown].published).toBe(true);
  expect(stepsOf(run, 'buckets')).toMatchObject([{ a: expect.closeTo(Math.cbrt(6)), firstCase: false }]);
  expect(run.result.cost).toBe(cells[shown].guess);
});

test("conditioning halves the bound on the cost in Algorithm 2's example", async () => {
  expect(await blocksOf('algorithm-2', 11)).toContainEqual(expect.stringContaining('rely on s1, s4, each'));
  expect(await blocksOf('algorithm-2', 15)).toContainEqual(expect.stringContaining('3 before, and 4 after'));
  expect(tableOf(await blocksOf('algorithm-2', 6))).toEqual([
    ['plain', '0.5', '4'],
    ['given s1', '1', '2'],
  ]);
});

test("the recursion's example has a cut that changes the answer", async () => {
  const run = await writePage(lessonNamed('recursion').pages[0]);
  expect(run.blocks[0]).toMatch(/The last AND gates, (j\d, ){4}/);
  expect(stepsOf(run, 'cut')).toMatchObject([{ violated: true }]);
  expect(stepsOf(run, 'oracle-answer')).toMatchObject([{ cost: 4 }, { cost: 2, accepted: true }]);
});

test("the gap lesson's numbers move as its text says", async () => {
  expect(await blocksOf('integrality-gap', 2)).toContainEqual(
    expect.stringContaining('from 5 in graph 1 to 4.5 in graph 2'),
  );
  const rows = tableOf(await blocksOf('integrality-gap', 3));
  expect(rows.map(([, lp]) => lp)).toEqual(['4.5', '4.5', '4']);
  expect(rows.map(([, , optimum]) => optimum)).toEqual(['5', '7', '8']);
});

test("Sherali–Adams closes the gap of the gap lesson's example", async () => {
  const { work, result } = await writePage(lessonNamed('integrality-gap').pages.at(-1));
  const { lp, sheraliAdams } = engine.relax(work.instance);
  expect(lp).toBeLessThan(result.cost - 1);
  expect(sheraliAdams).toBeCloseTo(result.cost);
});

test('a released link finds the page of its title, wherever that now is', () => {
  const released = readFileSync(new URL('../e2e/fixtures/lesson-links-version-1.json', import.meta.url));
  for (const { title, ...place } of JSON.parse(released)) {
    const { lesson, page } = locate(place);
    expect(lesson.pages[page].title).toBe(title);
  }
  expect(locate({ lesson: 'no-such-lesson', page: 0 })).toBeUndefined();
});

test('a symbol is found whole, and not inside a command or a word', () => {
  const glossary = { n: '', n_0: '', e: '', r: '', 'r_\\alpha': '' };
  expect(symbolsIn('n_0 \\le r_\\alpha \\ln \\text{red}', glossary)).toEqual(['n_0', 'r_\\alpha']);
});
