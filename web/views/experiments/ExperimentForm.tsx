import { useState } from 'preact/hooks';
import { LINK_LIMITS, type Catalog, type Experiment, type GeneratorInfo } from '#redblue';
import { Check } from '../../ui/Check.tsx';
import { NumberField } from '../../ui/NumberField.tsx';
import { SelectField } from '../../ui/SelectField.tsx';
import { rangeOf, sizesIn, STARTING_POINTS, variedParameter, type Range } from './plan.ts';

interface FormProps {
  experiment: Experiment;
  catalog: Catalog;
  generator?: GeneratorInfo;
  onChange(experiment: Experiment): void;
}

const SHORTEST_TIME_LIMIT = 0.05;

export function ExperimentForm(props: FormProps) {
  const { experiment, catalog, generator, onChange } = props;
  const change = (changes: Partial<Experiment>) => onChange({ ...experiment, ...changes });
  const isGap = experiment.kind === 'gap';
  return (
    <>
      <SelectField<Experiment['kind']>
        label="Measure"
        value={experiment.kind}
        choices={[
          ['ratio', 'Cost and time by size'],
          ['gap', 'LP gap by depth'],
        ]}
        onChange={(kind) => onChange(STARTING_POINTS[kind])}
      />
      {!isGap && (
        <SelectField
          label="Family"
          value={experiment.family}
          choices={catalog.generators.map(({ family }) => [family, family])}
          onChange={(family) => change({ family, parameters: undefined })}
        />
      )}
      <p class="hint">{generator?.summary}</p>
      <div class="fields">
        {generator && <SizeFields {...props} generator={generator} />}
        {isGap &&
          generator?.parameters
            .filter((parameter) => parameter !== variedParameter(experiment, generator))
            .map(({ name, min, max, integer, default: usual }) => (
              <NumberField
                key={name}
                label={name}
                value={experiment.parameters?.[name] ?? usual}
                {...{ min, max, integer }}
                onChange={(value) => change({ parameters: { ...experiment.parameters, [name]: value } })}
              />
            ))}
        <NumberField
          label="Seeds"
          value={experiment.seeds}
          min={1}
          max={LINK_LIMITS.experimentSeeds}
          onChange={(seeds) => change({ seeds })}
        />
        <NumberField
          label="Time limit (s)"
          value={experiment.timeLimit}
          min={SHORTEST_TIME_LIMIT}
          max={LINK_LIMITS.timeLimit}
          integer={false}
          onChange={(timeLimit) => change({ timeLimit })}
        />
      </div>
      {!isGap && <AlgorithmChecks {...props} />}
    </>
  );
}

function SizeFields({ experiment, generator, onChange }: FormProps & { generator: GeneratorInfo }) {
  // The range as typed is kept, as rounding may merge its sizes and a half-typed one may have none.
  const [typed, setTyped] = useState<{ range: Range; sizes: number[] }>();
  const range = typed?.sizes === experiment.sizes ? typed.range : rangeOf(experiment.sizes);
  const change = (changes: Partial<Range>) => {
    const sizes = sizesIn(experiment.kind, { ...range, ...changes });
    setTyped({ range: { ...range, ...changes }, sizes });
    onChange({ ...experiment, sizes });
  };
  const { name, min, max } = variedParameter(experiment, generator);
  return (
    <>
      <NumberField
        label={`From (${name})`}
        value={range.from}
        {...{ min, max }}
        onChange={(from) => change({ from })}
      />
      <NumberField
        label={`To (${name})`}
        value={range.to}
        {...{ min, max }}
        onChange={(to) => change({ to })}
      />
      {experiment.kind === 'ratio' && (
        <NumberField
          label="Number of sizes"
          value={range.count}
          min={1}
          max={LINK_LIMITS.experimentSizes}
          onChange={(count) => change({ count })}
        />
      )}
    </>
  );
}

function AlgorithmChecks({ experiment, catalog, onChange }: FormProps) {
  const all = catalog.algorithms.map(({ name }) => name);
  const isOn = (name: (typeof all)[number]) => experiment.algorithms.includes(name);
  return (
    <fieldset>
      <legend class="hint">Algorithms</legend>
      <div class="experiment-algorithms">
        {all.map((name) => (
          <Check
            label={name}
            checked={isOn(name)}
            onChange={(on) =>
              onChange({ ...experiment, algorithms: all.filter((it) => (it === name ? on : isOn(it))) })
            }
          />
        ))}
      </div>
    </fieldset>
  );
}
