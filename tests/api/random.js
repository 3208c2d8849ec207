// Seeded random instances, small enough for brute force.

export class Random {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  }

  /** A whole number from 0 to `bound` - 1, by xorshift. */
  below(bound) {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * bound);
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  shuffled(items) {
    const keyed = items.map((item) => [this.below(2 ** 30), item]);
    return keyed.sort(([a], [b]) => a - b).map(([, item]) => item);
  }

  /** One to `most` different items. */
  some(items, most) {
    return this.shuffled(items).slice(0, 1 + this.below(most));
  }
}

export const KINDS = ['rbsc', 'partial', 'pnpsc', 'mku', 'mmsa'];

export const HOSTILE_NAMES = [
  ...['__proto__', 'constructor', 'toString', '<img src=x onerror=alert(1)>', '=1+1', '@SUM(A1)', '-2', '+x'],
  ...['a b', ' padded ', 'a,b', 'a;=b', 'quo"te', 'back\\slash', 'two\nlines', 'cr\rlf', 'tab\tbed', '#hash'],
  ...[
    '\x1b[2J',
    '\x07',
    '\x9b31m',
    '\u202eevil',
    'red',
    'Blue',
    'k',
    'and',
    'not',
    'true',
    '1',
    'End',
    'a:b',
  ],
  ...['x = y', '(', '|', 'größe', '集合', '🔴', '“curly”', '\\end{tikzpicture}', 'p wcnf', 'label', 'out.1'],
];

const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);

/** A feasible instance with at most nine sets or variables. */
export function randomInstance(kind, random) {
  if (kind === 'mmsa') return randomCircuit(random);
  const [names, red, blue] = [numbered('S', 5 + random.below(5)), numbered('r', 9), numbered('b', 5)];
  if (kind === 'mku') {
    const sets = names.map((name) => ({ name, elements: random.some(red, 4) }));
    return { version: 1, problem: 'mku', k: 1 + random.below(4), sets };
  }
  const sets = names.map((name, index) => ({
    name,
    red: random.some(red, 4),
    blue: [...new Set([blue[index % blue.length], ...random.some(blue, 2)])],
  }));
  const instance = { version: 1, problem: kind === 'pnpsc' ? 'pnpsc' : 'rbsc', red, blue, sets };
  return kind === 'partial' ? { ...instance, cover: 1 + random.below(4) } : instance;
}

function randomCircuit(random) {
  const variables = numbered('x', 5 + random.below(4));
  const nodes = [...variables];
  const gates = numbered('g', 3 + random.below(7)).map((name) => {
    const inputs = [...new Set([nodes.at(-1), ...random.some(nodes, 3)])];
    const op = random.pick(['and', 'or', 'atleast']);
    nodes.push(name);
    return op === 'atleast'
      ? { name, op, min: 1 + random.below(inputs.length), inputs }
      : { name, op, inputs };
  });
  return { version: 1, problem: 'mmsa', variables, gates, output: nodes.at(-1) };
}

/** The same instance under hostile names, with every list in another order. */
export function disguised(instance, random) {
  const unused = random.shuffled(HOSTILE_NAMES);
  const names = new Map();
  const rename = (name) => names.get(name) ?? names.set(name, unused.pop()).get(name);
  const walk = (value, field) => {
    if (Array.isArray(value)) return random.shuffled(value.map((item) => walk(item, field)));
    if (typeof value === 'object')
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, walk(item, key)]));
    return typeof value === 'string' && field !== 'problem' && field !== 'op' ? rename(value) : value;
  };
  return walk(instance);
}
