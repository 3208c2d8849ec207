// Section 7: an instance's relaxations, and the weights of the gap instance's layers.

export interface RelaxOptions {
  /** In seconds, for the whole ladder. Default 10. */
  timeLimit?: number;
  /** The most rounds of eigenvector cuts. By default they end when they gain little. */
  rounds?: number;
  /** Solves the plain LP alone, and does not look for the optimum. */
  plainOnly?: boolean;
}

/** From the weakest up. */
export const RUNGS = [
  { name: 'lp', title: 'Plain LP' },
  { name: 'sheraliAdams', title: 'Sherali–Adams, one round' },
  { name: 'sdp', title: 'With the SDP' },
] as const;

export type RungName = (typeof RUNGS)[number]['name'];

export interface Rung {
  /** `unconverged` is for the SDP, whose cuts ended with a negative eigenvalue left. */
  state: 'waiting' | 'working' | 'solved' | 'unconverged' | 'out-of-time' | 'too-large';
  /** In every state, no answer costs less. */
  bound: number;
  /** Of added rows, or of eigenvector cuts. */
  rounds: number;
}

/** `lp`, `sheraliAdams` and `sdp` are lower bounds on the optimum, or `null` past a limit of size or time. */
export interface Ladder extends Record<RungName, number | null> {
  /** If not, `sdp` is still a bound, but the SDP's own value may be higher. */
  sdpConverged: boolean;
  /** `null` unless it is proven. */
  optimum: number | null;
  /** The cheapest answer that `best` found in a fifth of the time, and the highest bound from anywhere. */
  cost?: number;
  lowerBound: number;
  /** Why the instance is infeasible. */
  reason?: string;
  rungs: Record<RungName, Rung>;
  /** The gates and variables of the instance as a circuit. */
  nodes: number;
  stoppedEarly: boolean;
  seconds: number;
  warnings: string[];
}

/** Each weight is an exponent of m, the number of nodes. They hold as m grows without end. */
export interface GapWeights {
  /** The optimum, and the weight of layer 1. */
  optimum: number;
  /** Graph i, from 1, has its edges in layer 2i and its vertices in layer 2i + 1. */
  graphs: { edges: number; vertices: number; limit: 'sdp' | 'log-density' }[];
  /** The optimum over the last layer's weight. */
  gap: number;
  /** The least depth at which `gap` is the paper's 1 − 2ε, or `null` from ε = 1/2 on. */
  depthForClaim: number | null;
}

/** Five digits, or all of a whole part. It is rounded down, so that a bound stays one. */
export function boundText(bound: number): string {
  if (bound <= 0) return '0';
  const scale = 10 ** Math.max(0, 4 - Math.floor(Math.log10(bound)));
  return String(Math.floor(bound * scale + 1e-7) / scale);
}

/** A rung's value, and what has to be said beside it. */
export function describeRung({ state, bound, rounds }: Rung): { value: string; note: string } {
  const value = boundText(bound);
  const atLeast = `≥ ${value}`;
  return {
    waiting: { value: '–', note: '' },
    working: { value: atLeast, note: 'solving' },
    solved: { value, note: '' },
    unconverged: { value: atLeast, note: `not converged by round ${rounds}` },
    'out-of-time': { value: atLeast, note: 'out of time' },
    'too-large': { value: '–', note: 'too large' },
  }[state];
}

export function describeOptimum({ optimum, cost, lowerBound }: Ladder): ReturnType<typeof describeRung> {
  if (cost === undefined) return { value: '–', note: '' };
  if (optimum !== null) return { value: String(optimum), note: '' };
  return { value: `${boundText(lowerBound)} to ${cost}`, note: 'not proven in the time' };
}
