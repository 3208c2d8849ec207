// Which formulas the house events alone decide. Negating one of those keeps a tree monotone.
import { quoted } from '../../wording.ts';
import { REFERENCES, type Event, type FaultModel } from './fault-model.ts';
import { contentOf, faultIn, type Element } from './xml.ts';

// Deeper than this, a formula is taken to depend on basic events.
const MOST_DEPTH = 600;

export class Constants {
  /** The events that were looked at. */
  readonly values = new Map<Event, boolean | undefined>();
  readonly #model: FaultModel;

  constructor(model: FaultModel) {
    this.#model = model;
  }

  /** Undefined if it depends on basic events. */
  of(formula: Element, owner: Event, depth = 0): boolean | undefined {
    const { tag, attributes } = formula;
    if (depth > MOST_DEPTH) return undefined;
    if (REFERENCES.includes(tag)) return this.#ofEvent(this.#model.resolve(formula, owner), depth + 1);
    if (tag === 'constant' || tag === 'bool') return valueOf(formula, owner);
    const values = contentOf(formula).map((operand) => this.of(operand, owner, depth + 1));
    const count = values.length;
    const least = values.filter((value) => value === true).length;
    const most = count - values.filter((value) => value === false).length;
    const between = (min: number, max = Infinity) =>
      least >= min && most <= max ? true : most < min || least > max ? false : undefined;
    if (tag === 'and') return between(count);
    if (tag === 'or') return between(1);
    if (tag === 'nor' || (tag === 'not' && count === 1)) return between(0, 0);
    if (tag === 'nand') return between(0, count - 1);
    if (tag === 'atleast' || tag === 'cardinality')
      return between(Number(attributes.get('min')), Number(attributes.get('max') ?? Infinity));
    if (tag === 'imply' && count === 2 && (values[0] === false || values[1] === true)) return true;
    if (least < most) return undefined;
    if (tag === 'xor') return least % 2 === 1;
    if (count !== 2) return undefined;
    return tag === 'iff' ? least !== 1 : tag === 'imply' ? false : undefined;
  }

  #ofEvent(event: Event, depth: number): boolean | undefined {
    if (event.kind === 'basic-event') return undefined;
    if (!this.values.has(event)) {
      // Set first, so that a cycle ends here.
      this.values.set(event, undefined);
      const [formula, second] = contentOf(event.element);
      if (!second)
        this.values.set(
          event,
          formula ? this.of(formula, event, depth) : event.kind === 'house-event' ? false : undefined,
        );
    }
    return this.values.get(event);
  }
}

function valueOf(constant: Element, owner: Event): boolean {
  const value = constant.attributes.get('value') ?? '';
  if (/^(true|false|1|0)$/i.test(value)) return /true|1/i.test(value);
  throw faultIn(
    constant,
    `${owner.kind.replace('-', ' ')} ${quoted(owner.name)} has the constant ${quoted(value)}, which is neither true nor false.`,
  );
}
