// Under a gap experiment: the stronger relaxations at its own size, beside what the paper argues for huge ones.
import type { Recipe } from '#redblue';
import { call } from '../../solver/index.ts';
import { useAsync } from '../../ui/use-async.ts';
import { FoldedLadder } from '../ladder/FoldedLadder.tsx';
import { GapWeights } from '../ladder/on-demand.ts';

/** `recipe` makes the experiment's shallowest instance. */
export function AtBothSizes({ recipe, depth, deepest }: { recipe: Recipe; depth: number; deepest: number }) {
  const { value: instance } = useAsync(() => call('generate', recipe), [recipe]);
  const { value: catalog } = useAsync(() => call('catalog'), []);
  const usual = catalog?.generators.find(({ family }) => family === recipe.family)?.parameters;
  const epsilon = recipe.parameters.epsilon ?? usual?.find(({ name }) => name === 'epsilon')?.default;
  return (
    <div class="experiment-charts">
      <section class="stack">
        <h3>Measured at this size</h3>
        <p>
          The charts are of the plain LP, whose gap on small graphs grows mostly because its value sinks
          towards 0. They are no evidence for Section 7, which is about Sherali–Adams with an SDP. See how
          much of the gap those close:
        </p>
        {instance && (
          <FoldedLadder instance={instance} title={`All three at depth ${depth}, seed ${recipe.seed}`} />
        )}
      </section>
      <section class="stack">
        <h3>Argued for huge graphs</h3>
        {epsilon !== undefined && (
          <GapWeights key={`${epsilon} ${deepest}`} epsilon={epsilon} depth={deepest} />
        )}
      </section>
    </div>
  );
}
