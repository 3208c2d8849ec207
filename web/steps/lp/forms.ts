// The paper's three LPs in their general form, with its numbers.
import type { LpFamily } from '#redblue';
import type { PaperLpStep } from '../calls.ts';

/** A line without a `family` has no rows of its own: it is an objective, or bounds on the unknowns. */
export interface Line {
  number?: string;
  family?: LpFamily;
  tex: string;
  meaning: string;
}

interface Form {
  title: string;
  /** With formulas between dollar signs, as are the meanings. */
  unknowns: string;
  lines: Line[];
}

const tex = String.raw;
const rows = (family: LpFamily, formula: string, meaning: string): Line => ({
  number: family,
  family,
  tex: formula,
  meaning,
});
const NEIGHBOURS = tex`$\Gamma$ means “the neighbours of”.`;
const BUDGET = 'The variables fit the budget, which is the guess of OPT.';

export const FORMS: Record<PaperLpStep['kind'], Form> = {
  'local-lp': {
    title: 'LP (1)–(4)',
    unknowns: tex`$x_j$: set $j$ is taken. $y_i$: red $i$ is paid for. $z_\ell$: blue $\ell$ is covered. Only the sets of class $\alpha$ that hold $i_0$ take part. $B$ is the blue left, and $R_\alpha$ the red that counts. ${NEIGHBOURS}`,
    lines: [
      { number: '1', tex: tex`\max \sum_{\ell \in B} z_\ell`, meaning: 'Cover as much blue as possible.' },
      rows(
        '2',
        tex`\sum_{i \in R_\alpha} y_i \le \mathrm{OPT}`,
        'The red elements that count fit the budget, which is the guess of OPT.',
      ),
      rows(
        '3',
        tex`0 \le z_\ell \le \min\{1, \sum_{j \in \Gamma(\ell)} x_j\}`,
        'A blue element is covered only as far as its sets are taken.',
      ),
      rows(
        '4',
        tex`0 \le x_j \le y_i \le 1`,
        'A set is taken only as far as each of its red elements is paid for.',
      ),
    ],
  },
  'cutting-lp': {
    title: 'LP (6)–(9), with its cuts',
    unknowns: tex`It sees only the last three layers. $x_j$: AND gate $j$ is true. $y_i$: OR gate $i$ is true. $w_h$: variable $h$ is true. ${NEIGHBOURS}`,
    lines: [
      rows('6', tex`\sum_h w_h \le \mathrm{OPT}`, BUDGET),
      rows('7', tex`y_i \le \sum_{h \in \Gamma(i)} w_h`, 'An OR gate needs one of its variables.'),
      rows('8', tex`x_j \le y_i`, 'An AND gate needs each of its OR gates.'),
      {
        number: '9',
        tex: tex`x_j, y_i, w_h \in [0, 1]`,
        meaning: 'The paper takes any such point. This one prefers gates with few inputs and many readers.',
      },
      rows(
        '10',
        tex`\sum_{j \notin V^+} x_j \ge \lfloor \tau / A_{2t} \rfloor + 1`,
        tex`$V^+$ is a round’s gates with $x_j \ge 1/\tau$. A round adds this cut if the oracle, whose ratio is $A_{2t}$, needs more than $\tau$ others.`,
      ),
    ],
  },
  'lifted-lp': {
    title: 'LP (11)–(17), lifted',
    unknowns: tex`$z_\ell$: blue gate $\ell$ is served. $x_j$: AND gate $j$ is true, and $x_j^\ell$: it serves $\ell$. $y_i$: red gate $i$ is true. $w_h$: variable $h$ is true. $S$ is the variables, and $B$ the $k$ open blue gates. There are $m$ AND gates. ${NEIGHBOURS}`,
    lines: [
      rows('11', tex`\sum_{h \in S} w_h \le \mathrm{OPT}`, BUDGET),
      rows(
        '12',
        tex`\sum_{\ell \in B} z_\ell \ge |B| / (\log k \log m)`,
        'A fair share of the blue gates is served. This point serves as many as it can.',
      ),
      rows(
        '13',
        tex`z_\ell \le \sum_{j \in \Gamma(\ell)} x_j^\ell \le 2e \ln(2k) z_\ell`,
        'A served blue gate has at least one AND gate, and not many.',
      ),
      rows(
        '14',
        tex`\Delta x_j \le \sum_{\ell \in \Gamma(j)} x_j^\ell \le 2\Delta x_j`,
        tex`A true AND gate serves about $\Delta$ blue gates.`,
      ),
      rows(
        '15',
        tex`0 \le x_j^\ell \le x_j, z_\ell \le 1`,
        'A wire is used only as far as both its ends are.',
      ),
      rows('16', tex`\sum_{h \in \Gamma(i)} w_h \ge y_i`, 'A red gate needs one of its variables.'),
      rows('17', tex`0 \le x_j \le y_i`, 'An AND gate needs each of its red gates.'),
      {
        number: 'B',
        family: 'bound',
        tex: tex`X_b^{(a)} \le \text{the value of } a`,
        meaning: tex`Appendix B’s $X_b^{(a)}$ stands for “both $a$ and $b$”. Divided by the value of $a$, it is $b$ given $a$, which wears a hat. Given a variable, all the rows above hold again, and given a gate, its own rows (16).`,
      },
      {
        number: 'B',
        family: 'self',
        tex: tex`X_h^{(h)} = w_h`,
        meaning: 'Given a variable, that variable is true.',
      },
    ],
  },
};
