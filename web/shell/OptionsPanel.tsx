import type { AlgorithmName } from '#redblue';
import { catalog } from '../state/catalog.ts';
import { cores, LARGEST_SEED, options, setOwnOptions, workers } from '../state/run.ts';
import { instance } from '../state/work.ts';
import { NumberField } from '../ui/NumberField.tsx';
import { Popover } from '../ui/Popover.tsx';
import { SelectField } from '../ui/SelectField.tsx';
import { chooseOptions } from './actions.ts';

const SHORTEST_TIME_LIMIT = 0.01;

export function OptionsPanel({ onClose }: { onClose(): void }) {
  const { algorithm, constants, inner, seed, timeLimit } = options.value;
  const algorithms = catalog.value?.algorithms ?? [];
  const chosen = algorithms.find(({ name }) => name === algorithm);
  return (
    <Popover title="Options" onClose={onClose}>
      <p class="hint">
        <b>{algorithm}</b>: {chosen?.summary}
        {chosen?.unitCosts &&
          instance.value?.weights &&
          ' It is for unit costs, and chooses without this instance’s weights.'}
      </p>
      <div class="fields">
        <NumberField
          label="Time limit (s)"
          value={timeLimit}
          min={SHORTEST_TIME_LIMIT}
          max={catalog.value?.limits.timeLimitSeconds ?? timeLimit}
          integer={false}
          onChange={(value) => setOwnOptions({ timeLimit: value })}
        />
        <NumberField
          label="Seed"
          value={seed}
          min={0}
          max={LARGEST_SEED}
          onChange={(value) => setOwnOptions({ seed: value })}
        />
        <NumberField
          label="Workers for best"
          value={workers.value}
          min={1}
          max={cores}
          onChange={(value) => (workers.value = value)}
        />
      </div>
      <SelectField
        label="Constants of paper"
        value={constants}
        choices={[
          ['sweep', 'sweep: try a range, and keep the cheapest'],
          ['published', 'published: those of the proof'],
        ]}
        onChange={(value) => chooseOptions({ constants: value })}
      />
      {instance.value?.problem === 'mku' && (
        <SelectField
          label="Red-Blue solver inside paper's reduction"
          value={inner}
          choices={algorithms.map(({ name }): [AlgorithmName, string] => [name, name])}
          onChange={(value) => chooseOptions({ inner: value })}
        />
      )}
    </Popover>
  );
}
