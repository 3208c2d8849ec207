import { signal } from '@preact/signals';
import type { GeneratorInfo, Recipe } from '#redblue';
import { catalog } from '../../../state/catalog.ts';
import { present } from '../../../state/present.ts';
import { LARGEST_SEED } from '../../../state/run.ts';
import { view } from '../../../state/view.ts';
import { work } from '../../../state/work.ts';
import { NumberField } from '../../../ui/NumberField.tsx';
import { SelectField } from '../../../ui/SelectField.tsx';

const draft = signal<Recipe | undefined>(undefined);
// The form starts from the recipe of what is on the page, so that an example can be varied.
work.subscribe(({ recipe }) => recipe && (draft.value = recipe));

export function GeneratorForm() {
  const generators = catalog.value?.generators ?? [];
  const generator = generators.find(({ family }) => family === draft.value?.family) ?? generators[0];
  if (!generator) return <p class="hint">Loading…</p>;
  const recipe = draft.value ?? { family: generator.family, parameters: {}, seed: 1 };
  const submit = (event: Event) => {
    event.preventDefault();
    generate(recipe);
  };
  return (
    <form class="stack" onSubmit={submit}>
      <SelectField
        label="Family"
        value={generator.family}
        choices={generators.map(({ family }): [string, string] => [family, family])}
        onChange={(family) => (draft.value = { family, parameters: {}, seed: recipe.seed })}
      />
      <p class="hint">{generator.summary}</p>
      <Parameters key={generator.family} generator={generator} recipe={recipe} />
      <div class="row">
        <button class="primary">Create</button>
        <button
          type="button"
          onClick={() => generate({ ...recipe, seed: (recipe.seed + 1) % (LARGEST_SEED + 1) })}
        >
          Another seed
        </button>
      </div>
    </form>
  );
}

function Parameters({ generator, recipe }: { generator: GeneratorInfo; recipe: Recipe }) {
  const set = (name: string, value: number) =>
    (draft.value = { ...recipe, parameters: { ...recipe.parameters, [name]: value } });
  return (
    <div class="parameters">
      {generator.parameters.map(({ name, summary, default: usual, ...range }) => (
        <NumberField
          label={summary}
          value={recipe.parameters[name] ?? usual}
          {...range}
          onChange={(value) => set(name, value)}
        />
      ))}
      <NumberField
        label="Seed"
        value={recipe.seed}
        min={0}
        max={LARGEST_SEED}
        onChange={(seed) => (draft.value = { ...recipe, seed })}
      />
    </div>
  );
}

function generate(recipe: Recipe): void {
  void present(`${recipe.family}, seed ${recipe.seed}`, { recipe }, { view: view.value });
}
