import { counted } from '#redblue';
import { namesOf } from '../../../steps/names.ts';
import { optimumOf, solve } from '../lab.ts';
import type { Exhibit, Lesson } from '../lesson.ts';

const cooking: Exhibit = {
  name: 'Dishes and ingredients',
  source: {
    text: `k: 6
pancake: egg milk flour
omelette: egg butter
custard: egg milk sugar
biscuit: flour butter sugar
sponge: egg flour sugar
roux: flour butter milk
salad: tomato oil basil
pesto: basil oil nuts
risotto: rice butter onion
soup: tomato onion
`,
  },
  options: { algorithm: 'paper', constants: 'published', inner: 'exact' },
};

export const minKUnion: Lesson = {
  id: 'min-k-union',
  title: 'The Min k-Union reduction',
  summary: 'Why Red-Blue is unlikely to get much easier.',
  pages: [
    {
      title: 'Many sets, few elements',
      exhibit: cooking,
      write({ instance, standAt, find }) {
        standAt('start');
        return [
          `Cook ${find('reduction').needed} of these ${namesOf(instance, 'set').length} dishes, and buy as few ingredients as you can. That is Min $k$-Union: choose $k$ sets with the smallest union.`,
          'It is believed to be very hard to approximate, as it includes finding a dense part hidden in a random hypergraph.',
          'We shall solve it with a Red-Blue solver, which shows that Red-Blue is about as hard.',
        ];
      },
    },
    {
      title: 'Invent blue elements',
      exhibit: cooking,
      write({ standAt }) {
        const { needed, draws } = standAt('reduction');
        return [
          'Both problems pay for a union, so the ingredients become red elements. But Red-Blue has no way to ask for $k$ sets. It can only ask that blue elements be covered.',
          String.raw`So Claim 5.2 invents $k = ${needed}$ blue elements, and lets each set draw $\ell = ${draws}$ of them at random.`,
          {
            question: String.raw`Why $\ell = \lceil \ln k \rceil + 1$?`,
            answer: String.raw`The best $k$ sets then make over $k \ln k$ draws, which is enough to hit every blue element with probability at least $1 - 1/e$. So the Red-Blue optimum is probably no dearer than ours.`,
          },
        ];
      },
    },
    {
      title: 'Any cover has many sets',
      exhibit: cooking,
      write({ standAt, find, name }) {
        const { cover, sets } = standAt('keep-sets');
        const { needed, draws, most } = find('reduction');
        return [
          `A set holds at most ${draws} of the ${needed} blue elements, so every cover has at least $k' = ${most}$ sets, whatever was drawn.`,
          `The Red-Blue solver, here the exact one, finds a cover with ${cover.length}. We keep ${name('set', sets)}, whose union is no larger than the cover’s cost.`,
        ];
      },
    },
    {
      title: 'Again, with a smaller k',
      exhibit: cooking,
      write({ standAt }) {
        const { needed } = standAt('reduction', ({ round }) => round === 2);
        return [
          `We still need ${counted(needed, 'set')}. So we remove those that we have, draw new blue elements, and solve again.`,
          String.raw`Each round takes about a $1/\ell$ share of what is left, so $O(\log^2 k)$ rounds are enough, and none costs more than the solver’s ratio times the optimum.`,
          'The buttons under the pictures go from round to round, or open the Red-Blue instance by itself.',
        ];
      },
    },
    {
      title: 'What it proves',
      exhibit: cooking,
      async write({ instance, result }) {
        const [sweep, optimum] = await Promise.all([
          solve(instance, { algorithm: 'paper' }),
          optimumOf(instance),
        ]);
        return [
          `Theorem 5.4 as printed ends with ${counted(result.cost ?? 0, 'ingredient')}. The sweep, which treats those already bought as free, ends with ${sweep.cost}. The optimum is ${optimum}.`,
          String.raw`The reduction loses only a factor of $\log^2 k$. So if Min $k$-Union cannot be approximated much better than $m^{1/4}$, as is conjectured, neither can Red-Blue.`,
          'Algorithm 1 reaches about $m^{1/3}$. The paper leaves the space in between open.',
        ];
      },
    },
  ],
};
