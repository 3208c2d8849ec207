import type { Instance } from '../../wasm/src/instance.ts';
import type { Solution } from '../../wasm/src/result.ts';
import { Picture } from '../picture/Picture.tsx';

export interface TryItProps {
  instance: Instance;
  start?: Solution;
}

export function TryIt({ instance }: TryItProps) {
  return <Picture instance={instance} />;
}
