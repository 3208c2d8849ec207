import type { Experiment } from '../../wasm/src/link/state.ts';

export interface ExperimentsProps {
  experiment?: Experiment;
  onChange(experiment: Experiment): void;
}

export function Experiments({ experiment }: ExperimentsProps) {
  return <p>{experiment?.family}</p>;
}
