import { counted, grouped, hasProbabilities, type Instance } from '#redblue';
import { call } from '../solver/index.ts';
import { useAsync } from './use-async.ts';

const PROBLEM_NAMES: Record<Instance['problem'], string> = {
  rbsc: 'Red-Blue Set Cover',
  pnpsc: 'Two-sided Red-Blue',
  mku: 'Min k-Union',
  mmsa: 'Monotone circuit (MMSA)',
};

/** The depth t and the size N of a circuit's layered form. */
export function useCircuitMeasures(
  instance: Instance | undefined,
): { depth: number; size: number } | undefined {
  return useAsync(
    () => (instance?.problem === 'mmsa' ? call('measureCircuit', instance) : undefined),
    [instance],
  ).value;
}

export function Facts({ instance }: { instance: Instance }) {
  const measures = useCircuitMeasures(instance);
  const partial = instance.problem === 'rbsc' && instance.cover !== undefined;
  return (
    <p class="hint">
      <b>{partial ? 'Partial Red-Blue' : PROBLEM_NAMES[instance.problem]}</b>
      <br />
      {counts(instance).join(', ')}
      {instance.weights && `, with ${hasProbabilities(instance) ? 'probabilities' : 'weights'}`}
      {measures && (
        <>
          <br />
          Layered: depth <i>t</i>&nbsp;=&nbsp;{measures.depth}, size <i>N</i>&nbsp;=&nbsp;
          {grouped(measures.size)}
        </>
      )}
    </p>
  );
}

function counts(instance: Instance): string[] {
  if (instance.problem === 'mmsa') {
    return [counted(instance.variables.length, 'variable'), counted(instance.gates.length, 'gate')];
  }
  const sets = counted(instance.sets.length, 'set');
  if (instance.problem === 'mku') return [sets, `k = ${grouped(instance.k)}`];
  return [sets, `${grouped(instance.blue.length)} blue`, `${grouped(instance.red.length)} red`];
}
