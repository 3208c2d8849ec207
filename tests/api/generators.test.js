// A link holds a generated instance as its recipe, so a recipe must give the same instance for ever.
// A generator that should behave differently needs a new family name, or a new parameter.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { engine, fixture } from './support.js';

const PINS = JSON.parse(fixture('recipes.json'));

/** Of the content alone, so that the JSON writer may reorder fields or gain new ones. */
function digest(instance) {
  const fields =
    'problem red blue cover k sets name elements variables gates op min inputs output geometry shapes kind x y radius';
  return createHash('sha256')
    .update(JSON.stringify(instance, fields.split(' ')))
    .digest('hex')
    .slice(0, 16);
}

test.each(PINS)('$recipe.family with seed $recipe.seed is as it was', ({ recipe, sha256 }) => {
  expect(digest(engine.generate(recipe))).toBe(sha256);
});

test('every family is pinned', () => {
  const families = engine.catalog().generators.map(({ family }) => family);
  expect(new Set(PINS.map(({ recipe }) => recipe.family))).toEqual(new Set(families));
});
