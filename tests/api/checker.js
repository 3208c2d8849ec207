// The tests' own judge of answers. It shares no code with the product.

export function choicesOf(instance) {
  return instance.variables ?? instance.sets.map(({ name }) => name);
}

/** The cost of choosing these names, or Infinity if that is not a solution. */
export function costOf(instance, names) {
  const chosen = new Set(names);
  const known = new Set(choicesOf(instance));
  if (chosen.size !== names.length || !names.every((name) => known.has(name))) return Infinity;
  const price = (list, items) => priceOf(instance.weights?.[list], items, list === 'sets' ? 0 : 1);
  if (instance.problem === 'mmsa')
    return isTrue(instance, chosen) ? total(price('variables', names)) : Infinity;
  const sets = instance.sets.filter(({ name }) => chosen.has(name));
  const union = (field) => new Set(sets.flatMap((set) => set[field]));
  if (instance.problem === 'mku')
    return sets.length === instance.k ? total(price('elements', union('elements'))) : Infinity;
  const covered = union('blue');
  const paid = price('red', union('red')) + price('sets', names);
  if (instance.problem === 'pnpsc')
    return total(
      paid +
        price(
          'blue',
          instance.blue.filter((name) => !covered.has(name)),
        ),
    );
  return covered.size >= (instance.cover ?? instance.blue.length) ? total(paid) : Infinity;
}

/** In billionths, so that sums are exact. */
function priceOf(weights, items, usual) {
  const given = new Map(weights);
  let sum = 0n;
  for (const item of items) {
    const weight = given.get(item) ?? usual;
    sum += BigInt(Math.floor(weight)) * 10n ** 9n + BigInt(Math.round((weight % 1) * 1e9));
  }
  return sum;
}

const total = (billionths) => Number(`${billionths}e-9`);

function isTrue({ gates, output }, variables) {
  const on = new Set(variables);
  for (let before = -1; before < on.size;) {
    before = on.size;
    for (const { name, op, min, inputs } of gates) {
      const needed = { and: inputs.length, or: 1, atleast: min }[op];
      if (inputs.filter((input) => on.has(input)).length >= needed) on.add(name);
    }
  }
  return on.has(output);
}

export function bruteForce(instance) {
  const names = choicesOf(instance);
  let best = Infinity;
  for (let mask = 0; mask < 2 ** names.length; mask++) {
    best = Math.min(
      best,
      costOf(
        instance,
        names.filter((_, bit) => (mask >> bit) & 1),
      ),
    );
  }
  return best;
}
