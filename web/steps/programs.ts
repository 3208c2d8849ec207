// The pseudocode of each algorithm. Formulas stand between dollar signs.
import type { Result, Step } from '#redblue';
import type { Walk } from './calls.ts';

/** Leading spaces indent the text. The keys after it are the steps that mark it: `kind`, or `kind:variant`. */
type Line = [text: string, ...keys: string[]];

export interface Program {
  title: string;
  lines: Line[];
}

const tex = String.raw;

const program = (title: string, ...lines: Line[]): Program => ({ title, lines });
const input = (text: string): Line => [`Input: ${text}`, 'start'];
const RETURN: Line = ['Drop what is needless, and return', 'prune', 'finish'];

const PROGRAMS = {
  'algorithm-1': program(
    'Algorithm 1',
    input('sets $J$, blue $B$, red $R$'),
    ['Guess OPT and $n_0$', 'sweep'],
    ['Take the sets with no red', 'take-sets:no-red'],
    ['Discard sets above OPT', 'discard-sets'],
    ['Set aside $n_0$ red elements', 'set-aside'],
    [tex`Split $J$ into classes $J_\alpha$`, 'degree-classes'],
    ['Take the sets now free', 'take-sets:set-aside'],
    ['While blue elements are needed:'],
    [tex` Maximise $\mathrm{LP}(\alpha, i_0) / r_\alpha$`, 'candidates'],
    [' Let $x$ solve that LP', 'local-lp'],
    [' Round $x$ to $J^*$, set by set', 'rounding-decision'],
    [' If partial, also draw $J^*$', 'partial-draws'],
    [' Take $J^*$', 'take-sets:rounding'],
    RETURN,
  ),
  'algorithm-2': program(
    'Algorithm 2',
    ['Guess OPT and the sampling factor', 'sweep'],
    ['Discard gates dearer than OPT', 'discard-gates'],
    ['While blue gates are open:'],
    [tex` Guess $\Delta$`, 'guess-delta'],
    [tex` If $\Delta$ is large, take one gate`, 'direct-gates'],
    [' Otherwise solve the lifted LP', 'lifted-lp'],
    [' Bucket it into $J_0$ and $J_1$', 'buckets'],
    [' If $|J_1| < |J_0|/2$, draw gates', 'first-case'],
    [' Otherwise condition on $h_0$', 'second-case'],
    [' Draw variables below the gates', 'draw-variables'],
    [' Take them', 'take-variables'],
  ),
  recursion: program(
    'Lemma 4.1',
    [tex`Guess OPT and $\tau$`, 'sweep'],
    ['Discard gates dearer than OPT', 'discard-gates'],
    ['Repeat:'],
    [tex` Solve the LP; $V^+ = \{x_j \ge 1/\tau\}$`, 'cutting-lp'],
    [' $U$ = solve two layers less', 'recurse'],
    [' Cover $V^+$ and $U$ greedily', 'oracle-answer', 'accept-at-once'],
    [tex` If $|U| > \tau$, add cut (10)`, 'cut'],
    ['Return the best round’s answer', 'cuts-end'],
  ),
  'min-k-union': program(
    'Theorem 5.4',
    input('sets, and a number $k$'),
    ['Choose how many sets to keep', 'sweep'],
    ['While $k > 0$:'],
    [
      tex` Give each set $\ell$ of $k$ blue elements, and solve Red-Blue; take the best of $\lceil \ln n \rceil$ trials`,
      'reduction',
    ],
    [" Keep $k'$ or more sets of the cover, and lower $k$", 'keep-sets'],
    ['Return the sets kept', 'finish'],
  ),
  circuit: program(
    'Circuits',
    input('a monotone circuit'),
    ['Bring it to $t$ layers', 'rewrite:layered'],
    ['If $t = 2$: greedy Set Cover', 'cover-pick'],
    ['If $t = 3$: Algorithm 1', 'rewrite:depth-three'],
    ['If $t = 4$: Algorithm 2'],
    [tex`If $t \ge 5$: Lemma 4.1`],
    RETURN,
  ),
  'two-sided': program(
    'Two-sided error',
    input('sets, blue and red elements'),
    ['Guess how many blue elements are missed', 'sweep'],
    ['Run Algorithm 1 to cover the rest', 'rewrite:partial'],
    ['Or give each a set for missing it, and cover all', 'rewrite'],
    RETURN,
  ),
  greedy: program(
    'Greedy',
    input('sets'),
    ['While more is needed:'],
    [' Take the set that adds least cost for what it gains', 'greedy-pick'],
    RETURN,
  ),
  witness: program(
    'Greedy',
    input('a monotone circuit'),
    ['For each gate, from the variables up:'],
    [' Join the cheapest witnesses of as many inputs as it needs', 'greedy-witness'],
    ['Take the output’s witness'],
    RETURN,
  ),
  'low-degree': program(
    'Low degree',
    input('$m$ sets, $k$ blue elements'),
    ['For each bound on red size:', 'low-degree-sweep'],
    [tex` Drop larger sets, and ignore red elements in over $\sqrt{m / \log k}$ sets`, 'low-degree-filter'],
    [' Run weighted greedy Set Cover', 'low-degree-pick'],
    RETURN,
  ),
  exact: program(
    'Exact',
    input('an instance'),
    ['Start from greedy’s answer', 'answer:greedy'],
    ['Write the integer program', 'exact-program'],
    ['Solve its LP relaxation', 'exact-relaxation', 'bound:lp'],
    ['Branch and cut, until the bound meets the cost:'],
    [' Keep each better answer', 'answer'],
    [' Raise the bound', 'bound'],
    ['Return the best answer', 'finish'],
  ),
  best: program(
    'Best',
    input('an instance'),
    ['Find a first answer greedily', 'answer:greedy'],
    ['Shrink the instance', 'presolve', 'answer:presolve', 'bound:presolve'],
    ['Until the bound meets the cost:'],
    [' Search near the best answer', 'answer'],
    [' Prove a better bound', 'bound'],
    [
      ' Branch and bound',
      'answer:branch-and-bound',
      'bound:branch-and-bound',
      'answer:branch-and-cut',
      'bound:branch-and-cut',
    ],
    ['Return the best answer', 'finish'],
  ),
};

type Name = keyof typeof PROGRAMS;

const PAPER_PROGRAMS = {
  rbsc: 'algorithm-1',
  pnpsc: 'two-sided',
  mku: 'min-k-union',
  mmsa: 'circuit',
} as const;

/** An inner call is known by a step that only its algorithm makes. */
const TELLTALES: Partial<Record<Step['kind'], Name>> = {
  'take-sets': 'algorithm-1',
  'discard-sets': 'algorithm-1',
  'take-variables': 'algorithm-2',
  recurse: 'recursion',
  'cover-pick': 'circuit',
  'greedy-pick': 'greedy',
  'low-degree-sweep': 'low-degree',
  'exact-program': 'exact',
};

export function programAt({ trace, calls }: Walk, position: number, { algorithm, problem }: Result): Program {
  const call = calls[position]!;
  if (!call.parent) {
    if (algorithm === 'paper') return PROGRAMS[PAPER_PROGRAMS[problem]];
    return PROGRAMS[algorithm === 'greedy' && problem === 'mmsa' ? 'witness' : algorithm];
  }
  const names = call.positions
    .map((at) => trace[at]!)
    .map((step) => (step.kind === 'sweep' ? step.algorithm : TELLTALES[step.kind]));
  return PROGRAMS[names.find(Boolean) ?? 'best'];
}

/** The index of the line that a step marks, or -1. */
export function lineOf({ lines }: Program, step: Step): number {
  const variant = 'reason' in step ? step.reason : 'method' in step ? step.method : '';
  const marking = (key: string) => lines.findIndex(([, ...keys]) => keys.includes(key));
  const exact = marking(`${step.kind}:${variant}`);
  return exact >= 0 ? exact : marking(step.kind);
}
