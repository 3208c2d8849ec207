import { counted } from '../../../wasm/src/wording.ts';
import { readFile } from '../../solver/index.ts';
import { namesOf } from '../../steps/names.ts';
import { solve } from '../lab.ts';
import type { Exhibit, Facts, Lesson } from '../lesson.ts';

const HEAD = ['day', 'snow', 'strike', 'match', 'works', 'late'];
const DAYS = [
  ['d1', 1, 0, 0, 0, 'yes'],
  ['d2', 1, 0, 1, 0, 'yes'],
  ['d3', 0, 1, 0, 1, 'yes'],
  ['d4', 0, 1, 0, 0, 'yes'],
  ['d5', 0, 0, 1, 1, 'yes'],
  ['d6', 0, 0, 1, 0, 'no'],
  ['d7', 0, 0, 1, 0, 'no'],
  ['d8', 0, 0, 1, 0, 'no'],
  ['d9', 0, 0, 0, 1, 'no'],
  ['d10', 0, 0, 0, 1, 'no'],
].map((row) => row.map(String));

function exhibit(twoSided: boolean): Exhibit {
  const table = [HEAD, ...DAYS].map((row) => row.join(',')).join('\n');
  async function source() {
    const { instance } = await readFile(table, 'late.csv', {
      label: 'late',
      positive: 'yes',
      twoSided,
    });
    if (!instance) throw new Error('its table was not understood');
    return { instance };
  }
  return { name: 'Late trains', source, options: { algorithm: 'best' } };
}

const strict = exhibit(false);
const lenient = exhibit(true);

function ruleOf({ result }: Facts): string {
  return result.solution?.sets?.join(' OR ') ?? '';
}

export const learning: Lesson = {
  id: 'learning-a-rule',
  title: 'Learning a rule from examples',
  summary: 'A table of examples is a Red-Blue instance.',
  pages: [
    {
      title: 'When is the train late?',
      exhibit: strict,
      write({ standAt }) {
        standAt('start');
        return [
          `Here is a made-up diary of ${DAYS.length} days. We want a rule of the form “this OR that” which predicts a late train.`,
          { head: HEAD, rows: DAYS.map((cells) => ({ cells, marked: cells.at(-1) === 'yes' })) },
        ];
      },
    },
    {
      title: 'Rows are elements, columns are sets',
      exhibit: { ...strict, view: 'try' },
      write: ({ instance }) => [
        `Colour the late days blue, and the others red. Each of the ${counted(namesOf(instance, 'set').length, 'column')} is a set: the days on which it is 1.`,
        'A rule is then a choice of sets, and it fires on exactly the days that they cover. Covering all the blue means missing no late train. Each red day covered is a false alarm.',
        'Try to build the rule with the fewest false alarms.',
      ],
    },
    {
      title: 'Never miss',
      exhibit: strict,
      write: (facts) => [
        `The best rule that misses nothing is “${ruleOf(facts)}”. It raises ${counted(facts.result.cost ?? 0, 'false alarm')}.`,
        {
          question: 'What if a rule with no errors existed?',
          answer:
            'Then it would be easy: take every column that is 0 on all the red days. It is noise that makes learning hard.',
        },
      ],
    },
    {
      title: 'Allow both kinds of error',
      exhibit: lenient,
      async write(facts) {
        const { cost } = await solve(facts.instance, { algorithm: 'paper' });
        return [
          `Perhaps one late day was plain bad luck. If a miss costs 1, just like a false alarm, the best rule is “${ruleOf(facts)}”, with ${counted(facts.result.cost ?? 0, 'error')}.`,
          `This two-sided problem is Red-Blue again: give each blue day a set of its own that holds one new red element, the price of missing it. On that instance, Algorithm 1 finds a rule with ${counted(cost, 'error')}.`,
          'To learn from a table of your own, drop a CSV file on the page.',
        ];
      },
    },
  ],
};
