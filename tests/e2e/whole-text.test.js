// No text is cut, overflows or lies under something else, in any view at any size.
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { encodeLink } from '../../wasm/src/link/codec.ts';
import { engine } from '../api/support.js';
import { cutText } from './cut-text.js';
import { button, startSite } from './harness.js';

const SIZES = [
  { width: 1920, height: 1080 },
  { width: 1440, height: 900 },
  { width: 1280, height: 720 },
  { width: 390, height: 844 },
];

const long = (name) => `${name}_of_the_secondary_coolant_loop_in_the_northern_annex`;
const withLongNames = (family, parameters, seed) =>
  JSON.parse(
    JSON.stringify(engine.generate({ family, parameters, seed })).replace(
      /"([a-zA-Z]{1,3}\d+)"/g,
      (_, name) => `"${long(name)}"`,
    ),
  );
const SETS = withLongNames('uniform', { sets: 12, red: 12, blue: 6 }, 162);
const CIRCUIT = withLongNames('circuit', { variables: 8, top: 3, depth: 6 }, 47);
const UNION = withLongNames('hypergraph', { sets: 10, elements: 10, k: 4 }, 1);
const many = Array.from({ length: 12_345 }, (_, index) => `r${index}`);
const DEAR = {
  version: 1,
  problem: 'rbsc',
  red: many,
  blue: ['b'],
  sets: [{ name: long('S'), red: many, blue: ['b'] }],
};

/** A run of `paper`, at the first step of a kind or else at its answer. */
function run(instance, kind, more) {
  const options = { algorithm: kind ? 'paper' : 'greedy', trace: true };
  const step = kind ? engine.solve(instance, options).trace.findIndex((each) => each.kind === kind) : 10_000;
  expect(step).toBeGreaterThan(0);
  return { view: 'run', source: { instance }, name: long('Name'), options, step, ...more };
}
const WEIGHTED = {
  ...SETS,
  version: 2,
  weights: {
    red: SETS.red.map((name, index) => [name, 1234.567891 + index]),
    sets: [[SETS.sets[0].name, 0.5]],
  },
};
const TREE = {
  ...CIRCUIT,
  version: 2,
  origin: { kind: 'fault-tree' },
  weights: { variables: CIRCUIT.variables.map((name, index) => [name, 11.123456789 + index]) },
};
/** A run of `best`, at its answer. */
const asked = (instance, options, more) => ({ ...run(instance, undefined, more), options });
const NEEDS = engine.parse(`${long('top')} = (${long('a')} | ${long('b')}) & (${long('c')} | ${long('d')})`);
const BEST = engine.solve(WEIGHTED).solution.sets;
const PINS = { require: [SETS.sets.find(({ name }) => !BEST.includes(name)).name], forbid: [BEST[0]] };
const lesson = (id, page, more) => ({ view: 'lesson', lesson: id, page, ...more });
const experiment = {
  kind: 'ratio',
  family: 'uniform',
  sizes: [10, 20],
  seeds: 1,
  algorithms: ['greedy'],
  timeLimit: 5,
};

// A view is a link, what shows that it is drawn, and any buttons to press first. A new view is a new line.
const VIEWS = [
  ['an answer', () => run(SETS), '.names'],
  ['the export menu', () => run(SETS), '.picture-export[open]', 'Export'],
  ['the options', () => run(UNION), '[role=dialog]', 'Options'],
  ['a link to share', () => run(SETS), '.qr', 'Share'],
  ['the generators', () => run(SETS), '.parameters', 'Generate'],
  ['the editor', () => run(SETS), '.cm-line', 'Edit'],
  ['saved work', () => run(SETS), '.entry[aria-current=true]', 'Saved', 'Keep this instance'],
  ['a file', () => run(SETS), '.import table', 'Examples', 'See mail.csv'],
  ['a large cost', () => run(DEAR), '.result-details summary'],
  ['a large cost in the room', () => run(DEAR, undefined, { layout: 'presenter' }), '[data-testid=cost]'],
  ['pins', () => asked(WEIGHTED, PINS), '[aria-label="Came in"]'],
  [
    'pins in the room',
    () => asked(WEIGHTED, PINS, { layout: 'presenter' }),
    '[data-testid=step]:has-text("came in")',
  ],
  ['pins that leave no answer', () => asked(SETS, { forbid: SETS.sets.map(({ name }) => name) }), '.pins'],
  ['the next best answers', () => asked(WEIGHTED, { list: 5 }), '.pointed-rows'],
  ['the likeliest cut sets', () => asked(TREE, { list: 5 }), '.pointed-rows'],
  ['why nothing is cheaper', () => asked(NEEDS, {}), '[aria-label=Needs]', 'Why nothing is cheaper'],
  [
    'weights to build',
    () => asked(WEIGHTED, {}, { tab: 'build' }),
    '.membership-selection .field',
    'Add set',
  ],
  ['weights in Compare', () => asked(WEIGHTED, {}, { tab: 'compare' }), 'tr:nth-child(6) .cost-cell'],
  ['an embedded run', () => run(SETS, 'local-lp', { layout: 'compact' }), '[data-testid=step]'],
  ['an LP step', () => run(SETS, 'local-lp'), '.steps-formula math'],
  ['an LP step in the room', () => run(SETS, 'candidates', { layout: 'presenter' }), '.steps-code math'],
  ['the LP explorer', () => run(SETS, 'local-lp'), '.lp-row', 'Explore the LP', /^1 row/],
  ['the explorer of a lifted LP', () => run(CIRCUIT, 'lifted-lp'), '.lp-family math', 'Explore the LP'],
  ['the sweep', () => run(SETS, 'sweep'), '.sweep'],
  ['the recursion', () => run(CIRCUIT, 'cutting-lp'), '.steps-levels'],
  ['a round of Min k-Union', () => run(UNION, 'degree-classes'), '.steps-view + .steps-view svg'],
  ['a table to build', () => run(SETS, undefined, { tab: 'build' }), '.membership-grid'],
  ['a plane to build', () => run(SETS, undefined, { tab: 'build' }), '.plane-handle', 'New plane'],
  ['Try it', () => run(SETS, undefined, { tab: 'try' }), '.try-panel table', 'Compare with the algorithms'],
  ['Compare', () => run(SETS, undefined, { tab: 'compare' }), 'tr:nth-child(6) .cost-cell'],
  ['About', () => run(SETS, undefined, { tab: 'about' }), '.about'],
  ['an experiment', () => ({ view: 'experiment', experiment }), 'text=Finished'],
  ['the lessons', () => run(SETS, undefined, { lessons: { page: 0 } }), '.lesson-list'],
  ['a lesson with a table', () => lesson('learning-a-rule', 0), '.lesson-text table'],
  ['a lesson to try', () => lesson('red-blue', 1), '.try-choices'],
  ['a lesson with a cut', () => lesson('recursion', 5), '.lp-row'],
  ['a slider and symbols', () => lesson('algorithm-1', 9), '.lesson-symbols math', 'Symbols'],
  ['a worked expectation', () => lesson('algorithm-1', 10), '.lesson-text table'],
  ['a blend of answers', () => lesson('algorithm-2', 2), '.blend'],
  [
    'a slide with inequalities',
    () => lesson('algorithm-2', 7, { layout: 'presenter' }),
    '.inequalities math',
  ],
  ['the gap’s graphs', () => lesson('integrality-gap', 2), '.glued-graphs svg'],
  ['the known bounds', () => lesson('known-bounds', 0), '.exponents'],
  ['a slide', () => lesson('min-k-union', 2, { layout: 'presenter' }), '.steps-view + .steps-view svg'],
  ['a slide with its own picture', () => lesson('red-blue', 4, { layout: 'presenter' }), '.lesson-picture'],
];

let site;
let page;
beforeAll(async () => {
  site = await startSite();
  page = await site.open();
  await page.getByTestId('cost').waitFor();
});
afterEach(() => page.keyboard.press('Escape'));
afterAll(() => site.close());

const painted = () =>
  page.evaluate(
    () =>
      new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resolve)))),
  );

test.each(VIEWS.map(([name, link, drawn, ...buttons]) => [name, link, drawn, buttons]))(
  '%s',
  async (_, link, drawn, buttons) => {
    await page.setViewportSize(SIZES[0]);
    await page.evaluate((hash) => void (location.hash = hash), encodeLink(link()));
    // The page marks the entry as its own once it shows the link.
    await page.waitForFunction(() => history.state);
    await page.locator('.header button:disabled:has-text("Stop"), .about, .experiments').first().waitFor();
    for (const name of buttons)
      await button(page, name)
        .or(page.locator('summary', { hasText: name }))
        .click();
    await page.locator(drawn).first().waitFor();
    const faults = [];
    for (const size of SIZES) {
      await page.setViewportSize(size);
      await painted();
      faults.push(...(await cutText(page)).map((fault) => `${size.width}: ${fault}`));
    }
    expect(faults).toEqual([]);
  },
);

test.each([
  ['is cut off', '<p style="width: 3em; overflow: hidden; white-space: nowrap">some longer words</p>'],
  ['is cut off', '<p style="width: 3em; height: 1.2em; overflow: hidden">some longer words</p>'],
  ['overflows button', '<button style="width: 2em; white-space: nowrap">some longer words</button>'],
  ['breaks 256 in two', '<p style="width: 1.3em; overflow-wrap: anywhere">256</p>'],
  ['overlaps', '<p>above</p><p style="margin-top: -1.3em">below</p>'],
  ['lies under', '<p>words</p><div style="position: fixed; inset: 0"></div>'],
])('the search finds text that %s', async (fault, html) => {
  await page.evaluate((content) => (document.body.innerHTML = content), html);
  expect((await cutText(page)).join()).toContain(fault);
});
