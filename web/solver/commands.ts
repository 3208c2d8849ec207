// What the page's workers do beside the engine's own methods, because it could block the page.
import type { Engine, InstanceSource } from '../../wasm/src/engine.ts';
import { decodeLink, encodeLink } from '../../wasm/src/link/codec.ts';
import type { LinkState } from '../../wasm/src/link/state.ts';

export const commands = {
  encodeLink: (engine: Engine, state: LinkState) => encodeLink(state, engine.catalog().generators),

  decodeLink: (_engine: Engine, fragment: string) => decodeLink(fragment),

  measureCircuit(engine: Engine, circuit: InstanceSource) {
    const { depth, size } = engine.layer(circuit);
    return { depth, size };
  },
};
