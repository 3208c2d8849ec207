import { counted, type Instance } from '#redblue';
import { namesOf } from '../../../steps/names.ts';
import { solve } from '../lab.ts';
import type { Exhibit, Facts, Lesson } from '../lesson.ts';

const FEATURES = ['snow', 'strike', 'match', 'works'];
const DAYS = [
  { seen: ['snow'], late: true },
  { seen: ['snow', 'match'], late: true },
  { seen: ['strike', 'works'], late: true },
  { seen: ['strike'], late: true },
  { seen: ['match', 'works'], late: true },
  { seen: ['match'], late: false },
  { seen: ['match'], late: false },
  { seen: ['match'], late: false },
  { seen: ['works'], late: false },
  { seen: ['works'], late: false },
].map((day, index) => ({ ...day, name: `d${index + 1}` }));

function exhibit(problem: 'rbsc' | 'pnpsc'): Exhibit {
  const coloured = (days: typeof DAYS) => ({
    blue: days.filter(({ late }) => late).map(({ name }) => name),
    red: days.filter(({ late }) => !late).map(({ name }) => name),
  });
  const instance: Instance = {
    version: 1,
    problem,
    origin: { kind: 'table', label: 'late', positive: 'yes' },
    ...coloured(DAYS),
    sets: FEATURES.map((name) => ({ name, ...coloured(DAYS.filter(({ seen }) => seen.includes(name))) })),
  };
  return { name: 'Late trains', source: { instance }, options: { algorithm: 'best' } };
}

const strict = exhibit('rbsc');
const lenient = exhibit('pnpsc');

function ruleOf({ result }: Facts): string {
  return result.solution?.sets?.join(' OR ') ?? '';
}

export const learning: Lesson = {
  id: 'learning-a-rule',
  title: 'Learning a rule from examples',
  summary: 'A table of examples is a Red-Blue instance.',
  symbols: {},
  pages: [
    {
      id: 0,
      title: 'When is the train late?',
      exhibit: strict,
      write({ standAt }) {
        standAt('start');
        return [
          `Here is a made-up diary of ${DAYS.length} days. We want a rule of the form “this OR that” which predicts a late train.`,
          {
            head: ['day', ...FEATURES, 'late'],
            rows: DAYS.map(({ name, seen, late }) => ({
              cells: [
                name,
                ...FEATURES.map((feature) => (seen.includes(feature) ? '1' : '0')),
                late ? 'yes' : 'no',
              ],
              marked: late,
            })),
          },
        ];
      },
    },
    {
      id: 1,
      title: 'Rows are elements, columns are sets',
      exhibit: { ...strict, view: 'try' },
      write: ({ instance }) => [
        `Colour the late days blue, and the others red. Each of the ${counted(namesOf(instance, 'set').length, 'column')} is a set: the days on which it is 1.`,
        'A rule is then a choice of sets, and it fires on exactly the days that they cover. Covering all the blue means missing no late train. Each red day covered is a false alarm.',
        'Try to build the rule with the fewest false alarms.',
      ],
    },
    {
      id: 2,
      title: 'Never miss',
      exhibit: strict,
      write: (facts) => [
        `The best rule that misses nothing is “${ruleOf(facts)}”. It raises ${counted(facts.result.cost ?? 0, 'false alarm')}.`,
        {
          question: 'If some rule made no errors at all, would it be hard to find?',
          choices: ['Just as hard', 'Easy'],
          right: 'Easy',
          answer: 'Take every column that is 0 on all the red days. It is noise that makes learning hard.',
        },
      ],
    },
    {
      id: 3,
      title: 'Allow both kinds of error',
      exhibit: lenient,
      async write(facts) {
        const { cost } = await solve(facts.instance, { algorithm: 'paper' });
        return [
          `Perhaps one late day was plain bad luck. If a miss costs 1, just like a false alarm, the best rule is “${ruleOf(facts)}”, with ${counted(facts.result.cost ?? 0, 'error')}.`,
          `This two-sided problem is Red-Blue again. Guess how many blue days the best rule misses, and let Algorithm 1 stop when only that many are left. Or give each blue day a set of its own, with one new red element as the price of missing it. Trying both ways finds a rule with ${counted(cost, 'error')}.`,
          'To learn from a table of your own, drop a CSV file on the page.',
        ];
      },
    },
  ],
};
