// The proofs' inequalities in words: where each comes from, what it measures, and its bound in TeX.
import type { InequalityName } from '#redblue';

type Statement = [source: string, measured: string, bound: string];

const tex = String.raw;
const OPT = tex`\mathrm{OPT}`;
/** Stands for the proof's constants and logarithms, all of which are in the number shown. */
const LOGS = tex`\text{logs}`;
const GREEDY_COVER = tex`(1 + \ln N) \tau \cdot ${OPT}`;

export const STATEMENTS: Record<InequalityName, Statement> = {
  'lemma-3.1-aside': ['Lemma 3.1', 'red elements set aside', 'n_0'],
  'lemma-3.1-degree': [
    'Lemma 3.1',
    'sets of one class around one red element',
    tex`${LOGS} \cdot m r_\alpha / n_0`,
  ],
  'lemma-3.2': [
    'Lemma 3.2',
    'blue that the answer covers through one red element',
    tex`|B_\alpha| r_\alpha / \text{its cost}`,
  ],
  'inequality-5': ['Inequality (5)', 'the LP’s value', tex`|B| r_\alpha / (${OPT} \cdot ${LOGS})`],
  'expected-blue': ['Section 3', 'blue expected', tex`(1 - 1/e) \cdot \text{the LP’s value}`],
  'expected-red': ['Section 3', 'red expected', tex`r_\alpha (A + ${LOGS} \cdot m / A^2),\ A = n_0 / ${OPT}`],
  'definition-2.2': [
    'Definition 2.2',
    'red paid for each blue',
    tex`${LOGS} \cdot (A + m / A^2) \cdot ${OPT} / |B|`,
  ],
  'appendix-a': ['Appendix A', 'red paid for each blue still needed', tex`\text{what a lucky draw pays}`],

  'lemma-4.1-accept': ['Lemma 4.1’s test', 'gates in the oracle’s answer', tex`\tau`],
  'lemma-4.1-high-cover': ['Lemma 4.1', 'variables below $V^+$', GREEDY_COVER],
  'lemma-4.1-oracle-cover': ['Lemma 4.1', 'further variables below $U$', GREEDY_COVER],
  'lemma-4.1-low-weight': ['Lemma 4.1', 'the LP’s weight outside $V^+$', tex`N / \tau`],
  'lemma-4.1-violated': [
    'Cut (10) is violated',
    'the LP’s weight outside $V^+$',
    tex`\text{what the cut asks for}`,
  ],

  'claim-5.2-sets': ['Claim 5.2', 'sets in the cover', "k'"],
  'claim-5.2-cost': ['Claim 5.2', 'union of the sets kept', tex`\text{the cover’s cost}`],
  'claim-5.2-miss': ['Claim 5.2', 'bound on the chance that the best sets miss a blue element', '1/e'],
  'corollary-5.3': ['Corollary 5.3', 'bound on the chance that every trial fails', '1/n'],

  'claim-6.4-lower': ['Claim 6.4', 'weight of all AND gates', tex`\textstyle\sum z_\ell / (2\Delta)`],
  'claim-6.4-upper': [
    'Claim 6.4',
    'weight of all AND gates',
    tex`${LOGS} \cdot \textstyle\sum z_\ell / \Delta`,
  ],
  'claim-6.5': ['Claim 6.5', 'blue gates served', tex`|B| \cdot \text{share of the weight} / ${LOGS}`],
  'claim-6.6': [
    'Claim 6.6',
    'blue gates that $J_0$ without $J_1$ serves well',
    tex`|B| \cdot \text{its share} / ${LOGS}`,
  ],
  'lemma-6.7-weight': ['Lemma 6.7', 'weight of $J_0$', tex`\text{all the weight} / ${LOGS}`],
  'lemma-6.7-x0': ['Lemma 6.7', '$x_0$', '1/m'],
  'lemma-6.8': ['Lemma 6.8', 'variables in a red gate’s bucket', tex`1 / (\beta \cdot ${LOGS})`],
  'observation-6.9': ['Observation 6.9', tex`kinds of bucket $\langle \beta, \gamma, D \rangle$`, LOGS],
  'lemma-6.10-weight': ['Lemma 6.10', 'weight of $J_0$ without $J_1$', 'x(J_0) / 3'],
  'lemma-6.10-cost': ['Lemma 6.10', 'variables expected', tex`${LOGS} \cdot A \cdot ${OPT}`],
  'lemma-6.10-miss': ['Lemma 6.10', 'chance of missing a red gate', '1/n^2'],
  'lemma-6.11-weight': [
    'Lemma 6.11',
    'weight of the gates taken, given $h_0$',
    tex`x(J_0) \beta D / (${OPT} \cdot ${LOGS})`,
  ],
  'lemma-6.11-lower': ['Lemma 6.11', 'least value of a gate taken, given $h_0$', tex`x_0 \beta / (2\gamma)`],
  'lemma-6.11-upper': ['Lemma 6.11', 'largest value of a gate taken, given $h_0$', tex`4 x_0 \beta / \gamma`],
  'lemma-6.12-miss': ['Lemma 6.12', 'chance of missing a red gate', '1/n^2'],
  'lemma-6.12-blue': ['Lemma 6.12', 'blue gates served', tex`|B| \cdot A / (x(J_0) \cdot ${LOGS})`],
  'lemma-6.12-cost': [
    'Lemma 6.12',
    'variables expected',
    tex`${LOGS} \cdot ${OPT} \cdot m / (A \cdot x(J_0))`,
  ],
  'definition-6.1': [
    'Definition 6.1',
    'variables paid for each blue gate',
    tex`${LOGS} \cdot m^{1/3} \cdot ${OPT} / |B|`,
  ],
};
