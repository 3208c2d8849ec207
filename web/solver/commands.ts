// What the page's workers do beside the engine's own methods, because it could block the page.
import { decodeLink, encodeLink, type Engine, type InstanceSource, type LinkState } from '#redblue';

export const commands = {
  encodeLink: (engine: Engine, state: LinkState) => encodeLink(state, engine.catalog().generators),

  decodeLink: (_engine: Engine, fragment: string) => decodeLink(fragment),

  measureCircuit(engine: Engine, circuit: InstanceSource) {
    const { depth, size } = engine.layer(circuit);
    return { depth, size };
  },
};
