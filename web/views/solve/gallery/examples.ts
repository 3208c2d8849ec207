// The gallery. The files in ./files are made up for it.
import type { AlgorithmName, ImportOptions } from '#redblue';
import { workOf, type Incoming } from '../files/open-file.ts';
import { readFile } from '../../../solver/index.ts';
import { presentWork, workFrom, type Source } from '../../../state/present.ts';
import type { View } from '../../../state/view.ts';
import type { Story, Work } from '../../../state/work.ts';
import * as stories from './stories.ts';

export interface Example {
  name: string;
  summary: string;
  story: Story;
  source: Source | { file: Incoming };
  /** The algorithm that it shows best. Default `best`. */
  algorithm?: AlgorithmName;
}

const FILES = import.meta.glob<string>('./files/*', { query: '?raw', import: 'default', eager: true });

const contentOf = (name: string) => FILES[`./files/${name}`]!;
const typed = (name: string, more = '') => ({ text: contentOf(name) + more });
const file = (name: string, options: ImportOptions = {}) => ({
  file: { name, content: contentOf(name), options },
});
const generated = (family: string, parameters: Record<string, number> = {}, seed = 1) => ({
  recipe: { family, parameters, seed },
});

export const FIRST_EXAMPLE: Example = {
  name: 'Weeds and flowers',
  summary: 'Kill all weeds and few flowers',
  story: stories.garden,
  source: typed('garden.txt'),
};

export const GALLERY: { heading: string; examples: Example[] }[] = [
  {
    heading: 'Red-Blue Set Cover',
    examples: [
      FIRST_EXAMPLE,
      {
        name: 'Algorithm 1 at work',
        summary: 'Random sets, LPs and rounding',
        story: { question: 'Cover every blue element and few red ones, by rounding small LPs.' },
        source: generated('uniform', { sets: 10, red: 12, blue: 7, 'red-per-set': 3 }, 17),
        algorithm: 'paper',
      },
      {
        name: 'Radio masts',
        summary: 'Disks to drag, under Build',
        story: stories.masts,
        source: typed('masts.txt'),
      },
      {
        name: 'A trap for greedy',
        summary: 'The cheap choice is the wrong one',
        story: { question: 'Cover every blue element and few red ones. Is the best buy the right one?' },
        source: generated('greedy-trap'),
        algorithm: 'greedy',
      },
      {
        name: 'Most of the weeds',
        summary: 'Partial cover: four of six will do',
        story: stories.mostWeeds,
        source: typed('garden.txt', '\ncover: 4\n'),
      },
      {
        name: 'Weeds or flowers',
        summary: 'Two-sided: a weed left costs 1 too',
        story: stories.weedsOrFlowers,
        source: typed('garden.txt', '\nproblem: pnpsc\n'),
      },
      {
        name: 'A hard one',
        summary: 'Watch cost and bound close in',
        story: {
          question: 'Of 600 sets, choose some that cover every blue element, and as few red ones as you can.',
        },
        source: generated('uniform', { sets: 600, red: 300, blue: 120 }),
      },
    ],
  },
  {
    heading: 'Circuits',
    examples: [
      {
        name: 'The vault',
        summary: 'Formulas; click a variable to pin it',
        story: stories.vault,
        source: typed('vault.txt'),
      },
      {
        name: 'Depth 4',
        summary: 'Algorithm 2 and its lifted LP',
        story: { question: 'Make the output of four layers true, with as few true variables as you can.' },
        source: generated('circuit', {}, 22),
        algorithm: 'paper',
      },
      {
        name: 'Depth 6',
        summary: 'Lemma 4.1 recurses, and makes a cut',
        story: { question: 'Make the output of six layers true, with as few true variables as you can.' },
        source: generated('circuit', { depth: 6, variables: 10, top: 3 }, 67),
        algorithm: 'paper',
      },
      {
        name: 'The gap instance',
        summary: 'Section 7: the LP is too low',
        story: {
          question: 'Make the output true with as few true variables as you can. Fractions would need fewer.',
        },
        source: generated('gap', { vertices: 12 }),
      },
    ],
  },
  {
    heading: 'Min k-Union',
    examples: [
      {
        name: 'Seminars',
        summary: 'The reduction, round by round',
        story: stories.seminars,
        source: typed('seminars.txt'),
        algorithm: 'paper',
      },
      {
        name: 'Dense against random',
        summary: 'Find the planted sets',
        story: {
          question:
            'A few sets were planted close together. Find them: choose k sets with the smallest union.',
        },
        source: generated('planted-hypergraph'),
      },
    ],
  },
  {
    heading: 'Files you may have',
    examples: [
      {
        name: 'Server room',
        summary: 'An Open-PSA fault tree',
        story: stories.serverRoom,
        source: file('cooling.xml'),
      },
      {
        name: 'Spam filter',
        summary: 'A rule from a labelled table',
        story: stories.spam,
        source: file('mail.csv', { label: 'folder', positive: 'spam' }),
      },
      {
        name: 'Close friends',
        summary: 'An edge list',
        story: stories.friends,
        source: file('friends.csv', { k: 6 }),
      },
      {
        name: 'Braced cube',
        summary: 'A DIMACS graph',
        story: { question: 'Choose 7 of the cube’s bars that touch as few of its corners as you can.' },
        source: file('cube.col', { k: 7 }),
      },
      {
        name: 'Fire stations',
        summary: 'OR-Library set cover',
        story: stories.stations,
        source: file('stations.txt'),
      },
      {
        name: 'A team with every skill',
        summary: 'A list with one set to a line',
        story: stories.team,
        source: file('skills.txt'),
      },
    ],
  },
];

export function openExample(example: Example, view?: View): Promise<unknown> {
  return presentWork(exampleWork(example), { options: { algorithm: example.algorithm ?? 'best' }, view });
}

export function exampleNamed(name: string | undefined): Example | undefined {
  return GALLERY.flatMap(({ examples }) => examples).find((example) => example.name === name);
}

export async function exampleWork({ name, source, story }: Example): Promise<Work> {
  if (!('file' in source)) return { ...(await workFrom(name, source)), story };
  const { content, name: fileName, options } = source.file;
  return { ...workOf(fileName, await readFile(content, fileName, options)), name, story };
}
