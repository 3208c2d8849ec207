// The tests' own judge of answers. It shares no code with the product.

export function choicesOf(instance) {
  return instance.variables ?? instance.sets.map(({ name }) => name);
}

/** The cost of choosing these names, or Infinity if that is not a solution. */
export function costOf(instance, names) {
  const chosen = new Set(names);
  const known = new Set(choicesOf(instance));
  if (chosen.size !== names.length || !names.every((name) => known.has(name))) return Infinity;
  if (instance.problem === 'mmsa') return isTrue(instance, chosen) ? chosen.size : Infinity;
  const sets = instance.sets.filter(({ name }) => chosen.has(name));
  const size = (field) => new Set(sets.flatMap((set) => set[field])).size;
  if (instance.problem === 'mku') return sets.length === instance.k ? size('elements') : Infinity;
  if (instance.problem === 'pnpsc') return size('red') + instance.blue.length - size('blue');
  return size('blue') >= (instance.cover ?? instance.blue.length) ? size('red') : Infinity;
}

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
