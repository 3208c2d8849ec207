import { hasProbabilities, withWeights, type Instance, type RedBlueInstance } from '#redblue';
import { call } from '../../../solver/index.ts';
import { editAndSolve } from '../../../state/live-edit.ts';
import { present, presentWork } from '../../../state/present.ts';
import { settledInstance, work } from '../../../state/work.ts';
import { NumberField } from '../../../ui/NumberField.tsx';
import { onDemand } from '../../../ui/on-demand.tsx';
import { SelectField } from '../../../ui/SelectField.tsx';
import { isRedBlue } from '../../../state/size.ts';
import { TEMPLATES } from './templates.ts';

const TextEditor = onDemand(async () => (await import('./TextEditor.tsx')).TextEditor);

export function EditTab() {
  const { instance } = work.value;
  return (
    <>
      <div class="row templates">
        <span class="hint">New:</span>
        {TEMPLATES.map(({ kind, name, text }) => (
          <button aria-label={`New ${kind}`} onClick={() => present(name, { text }, { keep: true })}>
            {kind}
          </button>
        ))}
      </div>
      <TextEditor />
      {instance && <WeightsHelp instance={instance} />}
      {instance && (
        <fieldset class="fields" disabled={!settledInstance.value}>
          {isRedBlue(instance) && <Goal instance={instance} />}
          {instance.problem === 'mku' && (
            <NumberField
              label="Sets to choose, k"
              value={instance.k}
              min={1}
              max={instance.sets.length}
              onChange={(k) => editAndSolve({ ...instance, k })}
            />
          )}
          {instance.problem !== 'mku' && (
            <button onClick={() => convert(instance)}>
              {isRedBlue(instance) ? 'As a circuit' : 'As Red-Blue'}
            </button>
          )}
        </fieldset>
      )}
    </>
  );
}

const WEIGHED = { rbsc: 'red element', pnpsc: 'red or blue element', mku: 'element', mmsa: 'variable' };

function WeightsHelp({ instance }: { instance: Instance }) {
  return (
    <details class="hint">
      <summary>How to give weights</summary>
      <p>
        {' '}
        Each {WEIGHED[instance.problem]} costs 1, unless a line such as <code>weight NAME: 2.5</code> says
        otherwise.{' '}
        {isRedBlue(instance) && (
          <>
            A set is free, unless it has a line <code>weight set NAME: 1</code>.
          </>
        )}
        {hasProbabilities(instance) && 'An event’s weight is −ln of its probability.'}
      </p>
    </details>
  );
}

function Goal({ instance }: { instance: RedBlueInstance }) {
  const { problem, cover, blue } = instance;
  const variants = {
    all: { problem: 'rbsc', cover: undefined },
    partial: { problem: 'rbsc', cover: Math.ceil(blue.length / 2) },
    twoSided: { problem: 'pnpsc', cover: undefined },
  } as const;
  return (
    <>
      <SelectField
        label="Blue to cover"
        value={problem === 'pnpsc' ? 'twoSided' : cover === undefined ? 'all' : 'partial'}
        choices={[
          ['all', 'all'],
          ['partial', 'at least…'],
          [
            'twoSided',
            instance.weights?.blue ? 'two-sided: a miss costs its weight' : 'two-sided: a miss costs 1',
          ],
        ]}
        onChange={(goal) => editAndSolve(withWeights({ ...instance, ...variants[goal] }, instance.weights))}
      />
      {cover !== undefined && (
        <NumberField
          label="At least"
          value={cover}
          min={0}
          max={blue.length}
          onChange={(count) => editAndSolve({ ...instance, cover: count })}
        />
      )}
    </>
  );
}

function convert(instance: Instance): void {
  const [to, suffix] = isRedBlue(instance)
    ? (['mmsa', 'as a circuit'] as const)
    : (['rbsc', 'as Red-Blue'] as const);
  const name = `${work.value.name.replace(/, as (a circuit|Red-Blue)$/, '')}, ${suffix}`;
  void presentWork(call('reduce', instance, to).then((converted) => ({ name, instance: converted })));
}
