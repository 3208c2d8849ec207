// Experiments: a family of instances at growing sizes, solved by workers and plotted.
import './experiments.css';
import { useEffect, useState } from 'preact/hooks';
import { counted, grouped, type Catalog, type Experiment } from '#redblue';
import { download } from '../../ui/download.ts';
import { call } from '../../solver/index.ts';
import { useAsync } from '../../ui/use-async.ts';
import { ExperimentForm } from './ExperimentForm.tsx';
import { experimentCsv } from './figures.ts';
import { Findings } from './Findings.tsx';
import { faultOf, STARTING_POINTS } from './plan.ts';
import { outcome, runExperiment, stopExperiment, type Outcome } from './runner.ts';

export interface ExperimentsProps {
  experiment?: Experiment;
  onChange(experiment: Experiment): void;
}

/** Any other experiment has come from a link, and runs at once. */
const familiar = new WeakSet<Experiment>(Object.values(STARTING_POINTS));

export function Experiments(props: ExperimentsProps) {
  const { value: catalog, error } = useAsync(() => call('catalog'), []);
  if (catalog) return <Bench {...props} catalog={catalog} />;
  return error ? <Fault text={error} /> : <p class="hint placeholder">Loading…</p>;
}

function Bench({
  experiment = STARTING_POINTS.ratio,
  onChange,
  catalog,
}: ExperimentsProps & { catalog: Catalog }) {
  const generator = catalog.generators.find(({ family }) => family === experiment.family);
  const [fault, setFault] = useState<string>();
  const start = () => {
    const found = faultOf(experiment, generator);
    setFault(found);
    if (!found) void runExperiment(experiment, generator!);
  };
  const change = (next: Experiment) => {
    familiar.add(next);
    setFault(undefined);
    onChange(next);
  };
  useEffect(() => {
    if (!familiar.has(experiment)) start();
    familiar.add(experiment);
    // Share needs the starting point too, though nobody has changed it.
    onChange(experiment);
  }, [experiment]);
  useEffect(() => stopExperiment, []);

  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    start();
  };
  return (
    <section class="experiments" aria-label="Experiments">
      <form class="stack" onSubmit={submit}>
        <h2>Experiment</h2>
        <ExperimentForm {...{ experiment, catalog, generator }} onChange={change} />
        <div class="row">
          <button class="primary">Run</button>
          <button type="button" disabled={outcome.value?.state !== 'running'} onClick={stopExperiment}>
            Stop
          </button>
        </div>
        {fault && <Fault text={fault} />}
      </form>
      <div class="stack scrolling">
        {outcome.value ? (
          <Report outcome={outcome.value} />
        ) : (
          <p class="hint placeholder">
            How far from the optimum is each algorithm as instances grow? Choose a family and press Run.
          </p>
        )}
      </div>
    </section>
  );
}

function Fault({ text }: { text: string }) {
  return (
    <p class="error" role="alert">
      {text}
    </p>
  );
}

function Report({ outcome }: { outcome: Outcome }) {
  const { experiment, state, trials, done, total, problems } = outcome;
  const save = () =>
    download(`${experiment.family}-experiment.csv`, experimentCsv(experiment, trials), 'text/csv');
  const verb = { running: 'Running', finished: 'Finished', stopped: 'Stopped' }[state];
  return (
    <>
      <div class="row experiment-status">
        <p role="status" aria-busy={state === 'running'}>
          <strong>{verb}:</strong> {grouped(trials.length)} of{' '}
          {counted(total, `${experiment.family} instance`)}
        </p>
        {state === 'running' && <progress aria-label="Instances done" value={done} max={total} />}
        <button disabled={trials.length === 0} onClick={save}>
          Download CSV
        </button>
      </div>
      {problems.map((problem) => (
        <p class="warning">{problem}</p>
      ))}
      <Findings outcome={outcome} />
    </>
  );
}
