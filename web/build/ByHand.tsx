import type { Instance } from '../../wasm/src/instance.ts';
import type { Result } from '../../wasm/src/result.ts';
import { Picture } from '../picture/Picture.tsx';

export interface ByHandProps {
  instance: Instance;
  result?: Result;
  onChange(instance: Instance): void;
}

export function ByHand({ instance }: ByHandProps) {
  return <Picture instance={instance} />;
}
