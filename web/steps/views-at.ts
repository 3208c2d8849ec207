// What the picture shows at a step: one instance with its marks, or two in a round of the Min k-Union reduction.
import type { Instance, Result, Solution } from '#redblue';
import type { Marks } from '../picture/marks.ts';
import { marksAt } from './accounts/index.ts';
import { Board } from './board.ts';
import { roundAt, walkOfResult, type StepOf, type Walk } from './calls.ts';

interface View {
  instance: Instance;
  marks?: Marks;
  heading?: string;
}

export function viewsAt(walk: Walk, position: number): [View, View?] {
  const step = walk.trace[position]!;
  const view = (at: number, tense?: 'open') => ({
    instance: walk.calls[at]!.instance,
    marks: marksAt(walk, at, tense),
  });
  const round = roundAt(walk, position);
  if (!round)
    return [
      step.kind === 'rewrite' ? rewrittenView(step) : finalView(view(position), step.kind === 'finish'),
    ];
  const [opener, { instance, round: number }] = round;
  const innerPosition = step.kind === 'keep-sets' ? position - 1 : position;
  const inner =
    innerPosition > opener
      ? view(innerPosition, innerPosition < position ? 'open' : undefined)
      : { instance };
  return [
    { ...(step.level > 0 ? view(opener, 'open') : view(position)), heading: 'Min k-Union' },
    { ...inner, heading: `Red-Blue, round ${number}` },
  ];
}

function rewrittenView(step: StepOf<'rewrite'>): View {
  const board = new Board(step.instance);
  if (step.reason === 'layered' && step.depth === 4) board.colourGates();
  return { instance: step.instance, marks: board.marks() };
}

/** With two-sided error, the blue elements that the answer misses are part of its cost. */
function finalView({ instance, marks }: { instance: Instance; marks: Marks }, isAnswer: boolean): View {
  if (!isAnswer || instance.problem !== 'pnpsc') return { instance, marks };
  const blue = new Map(
    instance.blue.map((name) => [name, marks.blue?.get(name) ?? { state: 'rejected' as const }]),
  );
  return { instance, marks: { ...marks, blue } };
}

/** The sets or variables that the picture shows as chosen, on the instance that it shows. */
export function choiceAt(
  asked: Instance,
  result: Result,
  position: number,
): { instance: Instance; solution: Solution } {
  const [{ instance, marks }] = viewsAt(walkOfResult(asked, result), position);
  const isCircuit = instance.problem === 'mmsa';
  const marked = [...(marks?.[isCircuit ? 'variable' : 'set'] ?? [])];
  const names = marked.filter(([, { state }]) => state === 'on').map(([name]) => name);
  return { instance, solution: isCircuit ? { variables: names } : { sets: names } };
}
