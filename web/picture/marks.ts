// What a picture shows on top of its instance. Everything is named, so marks hold for any kind of drawing.
import type { Evaluation, Instance, Solution } from '#redblue';

/** `red` is also Min k-Union's elements. */
export type NodeKind = 'blue' | 'set' | 'red' | 'gate' | 'variable';

export interface Mark {
  /**
   * `on`: chosen, covered or true. `muted`: set aside, discarded or out of play.
   * `rejected`: just decided against, or missed. Absent: untouched.
   */
  state?: 'on' | 'muted' | 'rejected';
  /** What the current step is about. */
  focus?: boolean;
  /** An LP value in [0, 1], drawn as a partial fill and a number. */
  fraction?: number;
  /** A short badge, such as a degree class or a bucket. */
  badge?: string;
  /** The visitor has fixed its state. */
  pinned?: boolean;
  /** What its look means here, such as "came in". The legend and the tooltip then say that. */
  meaning?: string;
  /** A gate that plays the part of a blue or a red element, as in Algorithm 2. */
  colour?: 'blue' | 'red';
}

export type Marks = Partial<Record<NodeKind, ReadonlyMap<string, Mark>>>;

/** The mark of a node that has none. One shared object, as a huge instance has many such. */
const UNMARKED: Mark = {};

export function markOf(marks: Marks, node: { kind: NodeKind; name: string }): Mark {
  return marks[node.kind]?.get(node.name) ?? UNMARKED;
}

const ON: Mark = { state: 'on' };
const MISSED: Mark = { state: 'rejected' };

function allOn(names: readonly string[] = []): Map<string, Mark> {
  const marks = new Map<string, Mark>();
  for (const name of names) marks.set(name, ON);
  return marks;
}

/** What is chosen, what that pays for and what it satisfies. Two-sided, the blue elements missed cost too. */
export function solutionMarks(instance: Instance, solution: Solution, evaluation: Evaluation): Marks {
  if (instance.problem === 'mmsa') {
    return { variable: allOn(solution.variables), gate: allOn(evaluation.satisfied) };
  }
  const blue = allOn(evaluation.satisfied);
  if (instance.problem === 'pnpsc') {
    for (const name of instance.blue) if (!blue.has(name)) blue.set(name, MISSED);
  }
  return { set: allOn(solution.sets), red: allOn(evaluation.paid), blue };
}
