// The steps of Algorithm 2 (Section 6 and Appendix B).
import { counted, grouped, type DeltaOutcome } from '#redblue';
import type { Board } from '../board.ts';
import { decimal, powerOfTwo } from '../names.ts';
import type { Accounts } from './account.ts';
import { stillNeeded } from './general.ts';

const WAYS: Record<DeltaOutcome, string> = {
  direct: 'no LP',
  product: 'LP',
  lifted: 'lifted LP',
  oversized: 'fallback',
  infeasible: 'infeasible',
};

const POINTS = {
  product: 'Its x and w are whole numbers, so the point lifts as its own product.',
  lifted: 'The point also meets the lifted rows, which say what holds given any one gate or variable.',
  oversized: 'The point is fractional, and the lifted LP would be too large to solve.',
};

const DIRECT_REASONS = {
  'large-delta':
    'Δ is so large that a few gates will do, so the algorithm takes the one with the most open blue gates',
  oversized: 'With no lifted point to round, the run takes the gate of largest x',
  'out-of-time': 'The time is up, so each open blue gate takes its smallest input',
};

function drawGates({ gates }: { gates: number[] }, board: Board): void {
  board.markForRound('node', gates, { badge: 'taken' });
  board.focus('node', gates);
}

export const algorithm2 = {
  'discard-gates': {
    tell: ({ guess, gates, covers }, { name }) => ({
      source: 'The discard step',
      text: `If the optimum is ${grouped(guess)}, it has no AND gate whose inputs cost more than that to cover, even with fractions. ${gates.length > 0 ? `So ${name('node', gates)} can go.` : 'No gate is that dear.'}`,
      table: {
        head: ['gate', 'fractional cover'],
        rows: gates.map((gate, i) => ({ cells: [name('node', gate), decimal(covers[i]!)] })),
      },
    }),
    draw({ gates }, board) {
      board.mark('node', gates, { state: 'muted' });
      board.focus('node', gates);
    },
  },
  'guess-delta': {
    tell: ({ round, open, large, tried, delta }) => ({
      source: 'Lemma 6.2',
      text: `Round ${round} has ${counted(open.length, 'open blue gate')}, the OR gates at the top. Δ guesses how many of them one AND gate serves. ${tried.length > 1 ? `Of ${tried.length} guesses, Δ = ${delta} pays least for each.` : delta > large ? `Even Δ = ${delta} counts as large, so no other is tried.` : `No AND gate serves more than one, so Δ = ${delta}.`}`,
      formula: String.raw`\Delta \text{ is large above } \frac{|B|}{m^{1/3}} = ${decimal(large)}`,
      table: {
        head: [String.raw`$\Delta$`, 'by', 'cost', 'blue'],
        rows: tried.map((guess) => ({
          cells: [
            String(guess.delta),
            WAYS[guess.outcome],
            ...[guess.variables, guess.blue].map((count) => (guess.blue > 0 ? String(count) : '–')),
          ],
          marked: guess.delta === delta,
        })),
      },
    }),
    draw: ({ open }, board) => board.focus('node', open),
  },
  'lifted-lp': {
    tell: ({ guess, delta, outcome, value, columns, rows }) => ({
      source: 'LP (11)–(17), Appendix B',
      text: `With a budget of ${counted(guess, 'variable')} and Δ = ${delta}, an LP of ${counted(columns, 'column')} and ${counted(rows, 'row')} satisfies ${decimal(value)} of the blue gates. ${POINTS[outcome]}`,
      formula: String.raw`\sum_h w_h \le ${guess}, \quad \sum_\ell z_\ell = ${decimal(value)}`,
      fallback: outcome === 'oversized',
    }),
    draw: ({ nodes, values }, board) => board.showValues('node', nodes, values),
  },
  buckets: {
    tell: ({ x0, j0, j1, a, threshold, classes, firstCase }, { name }) => ({
      source: 'Lemmas 6.7 and 6.8',
      text: `The heaviest bucket J₀ has ${counted(j0.length, 'gate')}, with x near ${powerOfTwo(x0)}. J₁ holds those that rely on a dear group of variables, over A = ${decimal(a)} times as likely given the gate. It has ${j1.length || 'none'}, which is ${firstCase ? 'under half, so the first' : 'at least half, so the second'} case applies.`,
      formula: String.raw`P_1:\ \beta/\gamma > ${decimal(a)},\ \beta D > ${decimal(threshold)}`,
      table: {
        head: [String.raw`$\beta$`, String.raw`$\gamma$`, '$D$', 'gates', '$P_1$'],
        rows: classes.map(({ beta, gamma, size, gates, inP1 }) => ({
          cells: [
            powerOfTwo(beta),
            powerOfTwo(gamma),
            String(size),
            name('node', gates),
            inP1 ? 'yes' : 'no',
          ],
          marked: inP1,
        })),
        note: 'A row is a class: the gates that rely on a group of about D variables, with the value β given the gate and the plain value γ. The classes that pass the test P₁ make up J₁.',
      },
    }),
    draw({ j0, j1 }, board) {
      board.markForRound('node', j0, { badge: 'J₀' });
      board.markForRound('node', j1, { badge: 'J₁' });
      board.focus('node', j0);
    },
  },
  'first-case': {
    tell: ({ x0, gates, draws, fallback }, { name }) => ({
      source: 'Lemma 6.10, the first case',
      text: `Each gate of J₀ outside J₁ is drawn with probability ${powerOfTwo(x0)}. ${fallback ? `All ${draws} draws were empty, so the run takes the gate of largest x:` : draws > 1 ? `Draw ${draws} is the first that is not empty:` : 'That gives'} ${name('node', gates)}.`,
      fallback,
    }),
    draw: drawGates,
  },
  'second-case': {
    tell: (step, { name }) => ({
      source: 'Lemmas 6.11 and 6.12, the second case',
      text: `In J₁, the commonest β, γ and D are those of ${counted(step.j2.length, 'gate')}. Given that h₀ = ${name('node', step.variable)} is true, the LP puts most weight on them. So the algorithm takes those that rely on h₀: ${name('node', step.gates)}.`,
      formula: String.raw`\beta = ${powerOfTwo(step.beta)},\ \gamma = ${powerOfTwo(step.gamma)},\ D = ${step.size},\ \tilde D = ${step.backDegree}`,
    }),
    draw(step, board) {
      drawGates(step, board);
      board.markForRound('node', [step.variable], { badge: 'h₀' });
      board.focus('node', [step.variable]);
    },
  },
  'draw-variables': {
    tell: ({ entered, chances, drawn, draws, repair }, { name }) => ({
      source: 'Algorithm 2',
      text: `The variables below those gates are drawn, ${chances.every((chance) => chance === 1) ? 'here each with probability 1' : 'each with its own probability'}, which gives ${name('node', drawn)}. ${repair.length > 0 ? `All ${draws} draws missed a red gate, so a greedy repair adds ${name('node', repair)}.` : `${draws > 1 ? `Draw ${draws} is the first that` : 'That'} satisfies all their red gates.`}`,
      fallback: repair.length > 0,
      table: {
        head: ['variable', 'probability'],
        rows: entered.map((node, i) => ({
          cells: [name('node', node), decimal(chances[i]!)],
          marked: drawn.includes(node),
        })),
      },
    }),
    draw({ drawn, repair }, board) {
      board.markForRound('node', [...drawn, ...repair], { state: 'on', fraction: undefined });
      board.markForRound('node', repair, { badge: 'repair' });
      board.focus('node', [...drawn, ...repair]);
    },
  },
  'direct-gates': {
    tell: ({ reason, gates, variables }, { name }) => ({
      source: reason === 'large-delta' ? 'Section 6, large Δ' : 'Algorithm 2',
      text: `${DIRECT_REASONS[reason]}: ${name('node', gates)}. Greedy Set Cover satisfies what lies below with ${name('node', variables)}.`,
      fallback: reason !== 'large-delta',
    }),
    draw(step, board) {
      drawGates(step, board);
      board.focus('node', step.variables);
    },
  },
  'take-variables': {
    tell: (step, { name }) => ({
      source: 'Definition 6.1',
      text: `The answer gains ${name('node', step.variables)}, and has ${counted(step.cost, 'variable')}. Now ${stillNeeded(step.stillNeeded, 'blue gate')}.`,
    }),
    draw({ variables }, board) {
      board.endRound();
      board.choose(variables);
      board.focus('node', variables);
    },
  },
} satisfies Partial<Accounts>;
