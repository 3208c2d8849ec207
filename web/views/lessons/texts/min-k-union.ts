import { counted } from '#redblue';
import { namesOf } from '../../../steps/names.ts';
import { optimumOf, proofAt, solve } from '../lab.ts';
import type { Exhibit, Lesson } from '../lesson.ts';
import { tex } from './notation.ts';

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
  symbols: {
    k: 'the number of sets to choose, and of blue elements invented',
    "k'": 'how many sets every cover has at least: k/ℓ, rounded down',
    '\\ell': 'how many blue elements each set draws',
    m: 'the number of sets',
    e: 'Euler’s number, 2.718…',
    O: '“at most a constant times”',
    '\\varepsilon': 'any fixed number above 0, however small',
  },
  pages: [
    {
      id: 0,
      title: 'Many sets, few elements',
      exhibit: cooking,
      write({ instance, standAt, find }) {
        standAt('start');
        return [
          `Cook ${find('reduction').needed} of these ${namesOf(instance, 'set').length} dishes, and buy as few ingredients as you can. That is Min $k$-Union: choose $k$ sets with the smallest union.`,
          'It is believed to be hard even to approximate. The Hypergraph Dense-vs-Random Conjecture says that no efficient method can tell random sets from random sets among which a somewhat more tightly packed group is hidden. A good approximation would find that group.',
          'We shall solve it with a Red-Blue solver, and lose little on the way. So Red-Blue must be about as hard.',
        ];
      },
    },
    {
      id: 1,
      title: 'Invent blue elements',
      exhibit: cooking,
      write({ standAt }) {
        const { needed, draws } = standAt('reduction');
        return [
          'Both problems pay for a union, so the ingredients become red elements. But Red-Blue cannot ask for $k$ sets, only for a cover.',
          tex`So Claim 5.2 invents $k = ${needed}$ blue elements, and lets each set draw $\ell = ${draws}$ of them at random. Only the blue is new in the second picture.`,
          {
            question: 'Why not play safe, and give every set all the blue elements?',
            choices: ['A cover would cost too much', 'A cover would have too few sets'],
            right: 'A cover would have too few sets',
            answer:
              'One set would be a cover, and we want many. The fewer draws a set makes, the more sets a cover needs.',
          },
        ];
      },
    },
    {
      id: 5,
      title: 'The best sets still cover',
      exhibit: cooking,
      write({ standAt }) {
        const step = standAt('reduction');
        return [
          'The sets must not draw too few either, or the best answer might not be a cover.',
          tex`In general $\ell = \lceil \ln k \rceil + 1$. The best $k$ sets then make $k\ell$ draws, and miss any one blue element with a chance of at most $1/(ek)$. So they cover all with a chance of at least $1 - 1/e$, and then the Red-Blue optimum is no dearer than ours. A few trials make that nearly certain.`,
          proofAt(step, 'claim-5.2-miss'),
        ];
      },
    },
    {
      id: 2,
      title: 'Any cover has many sets',
      exhibit: cooking,
      write({ standAt, find, name }) {
        const step = standAt('keep-sets');
        const { cover, sets } = step;
        const { needed, draws, most } = find('reduction');
        return [
          `A set holds at most ${draws} of the ${needed} blue elements, so every cover has at least $k' = \\lfloor k / \\ell \\rfloor = ${most}$ sets, whatever was drawn.`,
          `The Red-Blue solver, here the exact one, finds a cover with ${cover.length}. We keep ${name('set', sets)}, whose union is no larger than the cover’s cost.`,
          proofAt(step, 'claim-5.2-sets', 'claim-5.2-cost'),
        ];
      },
    },
    {
      id: 3,
      title: 'Again, with a smaller k',
      exhibit: cooking,
      write({ standAt }) {
        const { needed } = standAt('reduction', ({ round }) => round === 2);
        return [
          `We still need ${counted(needed, 'set')}. So we remove those that we have, draw new blue elements, and solve again.`,
          tex`Each round takes about a $1/\ell$ share of what is left, so $O(\log^2 k)$ rounds are enough. Enough of the optimum’s sets are always left, so with high probability no round costs more than the solver’s ratio times the optimum.`,
          'The buttons under the pictures go from round to round, or open the Red-Blue instance by itself.',
        ];
      },
    },
    {
      id: 4,
      title: 'What it proves',
      exhibit: cooking,
      async write({ instance, result }) {
        const [sweep, optimum] = await Promise.all([
          solve(instance, { algorithm: 'paper' }),
          optimumOf(instance),
        ]);
        return [
          tex`So any ratio for Red-Blue gives a ratio for Min $k$-Union that is only $O(\log^2 k)$ times as large. That is Theorem 5.4. Both instances have the same number $m$ of sets.`,
          tex`Under the conjecture, no efficient method for Min $k$-Union has a ratio below $m^{1/4 - \varepsilon}$, for any fixed $\varepsilon > 0$. So none for Red-Blue has a ratio below $m^{1/4 - \varepsilon} / \log^2 k$. That is Theorem 1.6.`,
          'Algorithm 1 reaches about $m^{1/3}$. The paper leaves the space in between open.',
          {
            aside: `This run has the paper’s constants, and ends with ${counted(result.cost ?? 0, 'ingredient')}. The optimum is ${optimum}. By default redblue departs from the paper: it may keep more sets, treats what is already bought as free, and ends with ${sweep.cost}.`,
          },
        ];
      },
    },
  ],
};
