// "Try it yourself": choose sets or variables, see at once what that costs, and compare.
import './editor.css';
import { signal } from '@preact/signals';
import { useMemo, useState } from 'preact/hooks';
import {
  chosenNames,
  counted,
  costText,
  hasProbabilities,
  readSolution,
  type Evaluation,
  type Instance,
  type Solution,
} from '#redblue';
import { solutionMarks, type NodeKind } from '../../picture/marks.ts';
import { usePage } from '../../picture/paging.tsx';
import { Picture } from '../../picture/Picture.tsx';
import { call } from '../../solver/index.ts';
import { choicesOf } from '../../state/asked.ts';
import { messageOf } from '../../state/messages.ts';
import { questionOf } from '../solve/results/Question.tsx';
import { Rivals } from './Rivals.tsx';
import { useLatest } from '../../ui/use-latest.ts';

interface Attempt {
  instance: Instance;
  solution: Solution;
}

const NAMES_PER_PAGE = 60;

/** Outside the component, so that a look at another view does not lose it. */
const lastAttempt = signal<Attempt | undefined>(undefined);

export function TryIt({ instance }: { instance: Instance }) {
  const isCircuit = instance.problem === 'mmsa';
  const kind = isCircuit ? 'variable' : 'set';
  const names = useMemo(() => choicesOf(instance), [instance]);
  const asSolution = (picked: string[]): Solution => (isCircuit ? { variables: picked } : { sets: picked });
  const opening = useMemo(() => ({ instance, solution: asSolution([]) }), [instance]);
  const attempt = lastAttempt.value?.instance === instance ? lastAttempt.value : opening;
  const chosen = new Set(chosenNames(attempt.solution));

  const setSolution = (solution: Solution) => void (lastAttempt.value = { instance, solution });
  const flip = (name: string) =>
    setSolution(asSolution([...(chosen.delete(name) ? chosen : chosen.add(name))]));

  const judged = useLatest<Attempt, Evaluation>(attempt, (it) => call('evaluate', it.instance, it.solution));
  const evaluation = judged.input?.instance === instance ? judged.value : undefined;
  const marks = useMemo(
    () => evaluation && solutionMarks(instance, judged.input!.solution, evaluation),
    [evaluation],
  );
  const onPick = (picked: NodeKind, name: string) => picked === kind && flip(name);

  return (
    <section class="try-it" aria-label="Try it yourself">
      <div class="stack try-head">
        {' '}
        <h2>Try it yourself</h2>
        <p class="hint">{describeGoal(instance)}</p>
        <div class="try-verdict" role="status" data-feasible={evaluation?.feasible}>
          {evaluation ? <Verdict instance={instance} {...evaluation} /> : judged.error}
        </div>
      </div>
      <Picture instance={instance} marks={marks} onPick={onPick} narrows={false} />
      <div class="stack try-panel">
        <Choices
          names={names}
          chosen={chosen}
          noun={kind}
          onFlip={flip}
          onClear={() => setSolution(asSolution([]))}
        />
        <PasteAnswer instance={instance} onAnswer={setSolution} />
        <Rivals instance={instance} own={evaluation} />
      </div>
    </section>
  );
}

function describeGoal(instance: Instance): string {
  if (instance.weights)
    return `${questionOf(instance)} The picture gives each ${hasProbabilities(instance) ? 'probability' : 'weight'} in brackets.`;
  if (instance.problem === 'mmsa')
    return 'Click variables to flip them. Make the output true with as few as you can.';
  if (instance.problem === 'mku')
    return `Pick ${counted(instance.k, 'set')} with as small a union as you can.`;
  if (instance.problem === 'pnpsc')
    return 'Pick sets. Each red element covered costs 1, and so does each blue one missed.';
  const wanted =
    instance.cover === undefined ? 'every blue element' : counted(instance.cover, 'blue element');
  return `Pick sets that cover ${wanted}, and as few red ones as you can.`;
}

function Verdict({ instance, feasible, cost, reason }: Evaluation & { instance: Instance }) {
  return (
    <>
      <strong>
        {feasible ? 'Feasible' : 'Not feasible'}, {hasProbabilities(instance) ? 'probability' : 'cost'}{' '}
        {costText(instance, cost)}
      </strong>
      <p>{reason}</p>
    </>
  );
}

interface ChoicesProps {
  names: string[];
  chosen: Set<string>;
  noun: string;
  onFlip(name: string): void;
  onClear(): void;
}

function Choices({ names, chosen, noun, onFlip, onClear }: ChoicesProps) {
  const [query, setQuery] = useState('');
  const sought = names.length > NAMES_PER_PAGE ? query.trim().toLowerCase() : '';
  const found = useMemo(
    () => names.filter((name) => !sought || name.toLowerCase().includes(sought)),
    [names, sought],
  );
  const { shown, pager } = usePage(found, NAMES_PER_PAGE, `${noun}s`);
  return (
    <>
      <div class="heading-row">
        <h3>{counted(chosen.size, noun)} picked</h3>
        <button disabled={chosen.size === 0} onClick={onClear}>
          Clear
        </button>
      </div>
      {names.length > NAMES_PER_PAGE && (
        <input
          type="search"
          aria-label={`Find a ${noun}`}
          placeholder={`Find a ${noun}`}
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
      )}
      <div class="try-choices" role="group" aria-label={`The ${noun}s`}>
        {shown.map((name) => (
          <button key={name} aria-pressed={chosen.has(name)} onClick={() => onFlip(name)}>
            {name}
          </button>
        ))}
      </div>
      {pager}
    </>
  );
}

/** An answer replaces the picks only once the core has accepted its names. */
function PasteAnswer({ instance, onAnswer }: { instance: Instance; onAnswer(solution: Solution): void }) {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();
  async function check() {
    try {
      const { solution } = readSolution(text, instance);
      await call('evaluate', instance, solution);
      onAnswer(solution);
      setError(undefined);
    } catch (failure) {
      setError(messageOf(failure));
    }
  }
  return (
    <details>
      <summary>Paste an answer</summary>
      <div class="stack">
        <label class="field">
          <span>Names, or a result as JSON</span>
          <textarea rows={3} value={text} onInput={({ currentTarget }) => setText(currentTarget.value)} />
        </label>
        <button disabled={!text.trim()} onClick={check}>
          Check this answer
        </button>
        {error && (
          <p class="error" role="alert">
            {error}
          </p>
        )}
      </div>
    </details>
  );
}
