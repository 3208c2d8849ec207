// The value of an Open-PSA expression. A random deviate counts as its mean.
import { quoted } from '../../wording.ts';
import { parseNumber } from '../text/numbers.ts';
import type { FaultModel, Scoped } from './fault-model.ts';
import { exponential, unavailability, Unusable, type MissionTime } from './probabilities.ts';
import { contentOf, type Element } from './xml.ts';

const MOST_DEPTH = 1000;
const UNITS_NOT_IN_HOURS = ['years', 'years-1', 'fit'];

const sum = (values: number[]) => values.reduce((a, b) => a + b);

/** Of any number of operands, from the left. */
const FOLDS: Record<string, (a: number, b: number) => number> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  and: (a, b) => Number(a !== 0 && b !== 0),
  or: (a, b) => Number(a !== 0 || b !== 0),
};

const PLAIN = [
  'abs',
  'acos',
  'asin',
  'atan',
  'ceil',
  'cos',
  'cosh',
  'exp',
  'floor',
  'log',
  'log10',
  'pow',
  'sin',
  'sinh',
  'sqrt',
  'tan',
  'tanh',
] as const;

/** Under its tag and its number of operands. */
const FUNCTIONS: Record<string, (...operands: number[]) => number | boolean> = {
  ...Object.fromEntries(PLAIN.map((name) => [`${name}/${Math[name].length}`, Math[name]])),
  'pi/0': () => Math.PI,
  'neg/1': (a) => -a,
  'mod/2': (a, b) => a % b,
  'not/1': (a) => a === 0,
  'eq/2': (a, b) => a === b,
  'df/2': (a, b) => a !== b,
  'lt/2': (a, b) => a < b,
  'gt/2': (a, b) => a > b,
  'leq/2': (a, b) => a <= b,
  'geq/2': (a, b) => a >= b,
  'exponential/2': exponential,
  'glm/4': unavailability,
  'weibull/4': (scale, shape, start, time) => exponential(1, (Math.max(0, time - start) / scale) ** shape),
  // A test finds and mends a failure at once, so only the time since the last one counts.
  'periodic-test/4': (rate, period, first, time) =>
    period > 0 ? exponential(rate, time <= first ? time : (time - first) % period || period) : NaN,
  'uniform-deviate/2': (low, high) => (low + high) / 2,
  'normal-deviate/2': (mean) => mean,
  'lognormal-deviate/2': (mu, sigma) => Math.exp(mu + sigma ** 2 / 2),
  'lognormal-deviate/3': (mean) => mean,
  'gamma-deviate/2': (shape, scale) => shape * scale,
  'beta-deviate/2': (alpha, beta) => alpha / (alpha + beta),
};

export class Expressions {
  hasDeviates = false;
  /** The parameters used whose unit is not in hours. */
  readonly otherUnits: string[] = [];
  readonly #model: FaultModel;
  readonly #time: MissionTime;
  readonly #parameters = new Map<Scoped, number | Unusable>();

  constructor(model: FaultModel, time: MissionTime) {
    this.#model = model;
    this.#time = time;
  }

  /** Of the one expression that an element holds. */
  within({ element, scope }: Scoped, depth = 0): number {
    const [expression, second] = contentOf(element);
    if (expression && !second) return this.#value(expression, scope, depth);
    throw new Unusable(`<${element.tag}> on line ${element.line} must hold exactly one expression`);
  }

  #value(element: Element, scope: string[], depth: number): number {
    const { tag, line } = element;
    if (depth > MOST_DEPTH) throw new Unusable('its parameters nest too deeply');
    if (['float', 'int', 'bool'].includes(tag)) return constant(element);
    if (tag === 'system-mission-time' || tag === 'mission-time') return this.#time.use();
    if (tag === 'parameter') return this.#parameter(element, scope, depth + 1);
    const parts = contentOf(element);
    const valueOf = (part: Element) => this.#value(part, scope, depth + 1);
    this.hasDeviates ||= tag === 'histogram' || tag.endsWith('-deviate');
    if (tag === 'ite' && parts.length === 3) return valueOf(parts[valueOf(parts[0]!) ? 1 : 2]!);
    if (tag === 'switch' && hasPairs(parts.slice(0, -1), 'case') && parts.length > 0) {
      const met = parts
        .slice(0, -1)
        .map(contentOf)
        .find(([condition]) => valueOf(condition!));
      return valueOf(met?.[1] ?? parts.at(-1)!);
    }
    if (tag === 'histogram' && parts.length > 1 && hasPairs(parts.slice(1), 'bin'))
      return histogramMean(
        valueOf(parts[0]!),
        parts.slice(1).map((bin) => contentOf(bin).map(valueOf)),
      );
    if (tag === 'mean' && parts.length > 0) return sum(parts.map(valueOf)) / parts.length;
    if (Object.hasOwn(FOLDS, tag) && parts.length > 0) return parts.map(valueOf).reduce(FOLDS[tag]!);
    const apply = FUNCTIONS[`${tag}/${parts.length}`];
    if (apply) return Number(apply(...parts.map(valueOf)));
    throw new Unusable(`<${tag}> with ${parts.length} operands, on line ${line}, cannot be evaluated`);
  }

  #parameter(reference: Element, scope: string[], depth: number): number {
    const name = reference.attributes.get('name') ?? '';
    const [parameter, second] = this.#model.findParameter(name, scope);
    if (!parameter || second)
      throw new Unusable(`the parameter ${quoted(name)} is ${second ? 'defined twice' : 'not defined'}`);
    if (!this.#parameters.has(parameter)) {
      // Set first, so that a cycle ends here.
      this.#parameters.set(parameter, new Unusable(`the parameter ${quoted(name)} depends on itself`));
      const unit = parameter.element.attributes.get('unit')?.toLowerCase() ?? '';
      if (UNITS_NOT_IN_HOURS.includes(unit)) this.otherUnits.push(`${name} (${unit})`);
      try {
        this.#parameters.set(parameter, this.within(parameter, depth));
      } catch (error) {
        if (!(error instanceof Unusable)) throw error;
        this.#parameters.set(parameter, error);
      }
    }
    const value = this.#parameters.get(parameter)!;
    if (value instanceof Unusable) throw value;
    return value;
  }
}

function hasPairs(parts: Element[], tag: string): boolean {
  return parts.every((part) => part.tag === tag && contentOf(part).length === 2);
}

function constant({ tag, attributes, line }: Element): number {
  const text = attributes.get('value') ?? '';
  const value = tag === 'bool' && /^(true|false)$/i.test(text) ? Number(/true/i.test(text)) : numberIn(text);
  if (value === undefined) throw new Unusable(`${quoted(text)} on line ${line} is not a number`);
  return value;
}

/** With either decimal mark, and none for thousands: 0,001 and 1,500 are both decimals. */
export function numberIn(text: string): number | undefined {
  const value = parseNumber(text.replace(',', '.'), 'point');
  return value !== undefined && text.endsWith('%') ? value / 100 : value;
}

/** Each bin is its upper end and its weight. */
function histogramMean(start: number, bins: number[][]): number {
  const moments = bins.map(
    ([end = 0, weight = 0], at) => (weight * ((bins[at - 1]?.[0] ?? start) + end)) / 2,
  );
  return sum(moments) / sum(bins.map(([, weight = 0]) => weight));
}
