// The events that an Open-PSA model defines, and what a name refers to.
import { quoted } from '../../wording.ts';
import { contentOf, faultIn, nameOf, type Element } from './xml.ts';

/** An element with the fault tree and the components that it lies in. */
export interface Scoped {
  element: Element;
  scope: string[];
}

export interface Event extends Scoped {
  kind: 'gate' | 'basic-event' | 'house-event';
  /** Unique: a public event's own name, or a private one's whole path. */
  name: string;
  label?: string;
  /** A basic event that is used, but that nothing defines. Its `element` is its first use. */
  isUndefined?: boolean;
  /** Those definitions of a basic event that hold its probability. */
  laws?: Scoped[];
}

export interface CommonCauseGroup extends Scoped {
  name: string;
  members: Event[];
}

export const REFERENCES = ['event', 'gate', 'basic-event', 'house-event'];

const DEFINITIONS = new Map<string, Event['kind']>([
  ['define-gate', 'gate'],
  ['define-basic-event', 'basic-event'],
  ['define-house-event', 'house-event'],
]);
const CONTAINERS = ['define-fault-tree', 'define-component'];
const HARMLESS = ['label', 'attributes', 'define-extern-library', 'define-extern-function'];

export class FaultModel {
  readonly gates: Event[] = [];
  readonly groups: CommonCauseGroup[] = [];
  /** What is neither an event, a group nor harmless. */
  readonly ignored: Scoped[] = [];
  /** Under their whole paths, and the public ones under their names too. */
  readonly #events = new Map<string, Event>();
  /** Likewise. A name that is defined twice has both. */
  readonly #parameters = new Map<string, Scoped[]>();

  constructor(definitions: Element[]) {
    this.#collect(definitions, [], false);
  }

  get names(): string[] {
    return [...this.#events.keys()];
  }

  get events(): Event[] {
    return [...new Set(this.#events.values())];
  }

  /** A name is looked up in its own container, and then as a public name or a whole path. */
  find(reference: Element, scope: string[]): Event | undefined {
    const name = reference.attributes.get('name') ?? '';
    const own = this.#events.get([...scope, name].join('.'));
    const other = this.#events.get(name);
    const kind = kindOf(reference);
    return own && kind && own.kind !== kind && other?.kind === kind ? other : (own ?? other);
  }

  findParameter(name: string, scope: string[]): Scoped[] {
    return this.#parameters.get([...scope, name].join('.')) ?? this.#parameters.get(name) ?? [];
  }

  /** The event that a reference such as `<gate name="t.E1"/>` means, seen from inside a gate. */
  resolve(reference: Element, from: Event): Event {
    const name = nameOf(reference);
    const kind = kindOf(reference);
    const event = this.find(reference, from.scope);
    if (event && (!kind || event.kind === kind)) return event;
    if (!event && (!kind || kind === 'basic-event'))
      return Object.assign(this.#define('basic-event', reference, [], false), { isUndefined: true });
    const fault =
      event && !event.isUndefined
        ? `is a ${event.kind}`
        : 'is not defined. If another file defines it, give that file too';
    throw faultIn(reference, `gate ${quoted(from.name)} uses the ${kind} ${quoted(name)}, which ${fault}.`);
  }

  #collect(elements: Element[], scope: string[], inPrivate: boolean): void {
    for (const element of elements) {
      const { tag, children } = element;
      const role = element.attributes.get('role')?.toLowerCase();
      const isPrivate = role ? role === 'private' : inPrivate;
      const kind = DEFINITIONS.get(tag);
      if (kind) this.#define(kind, element, scope, isPrivate);
      else if (CONTAINERS.includes(tag)) this.#collect(children, [...scope, nameOf(element)], isPrivate);
      else if (tag === 'model-data') this.#collect(children, scope, false);
      else if (tag === 'define-ccf-group') this.#defineGroup(element, scope, isPrivate);
      else if (tag === 'define-parameter') this.#defineParameter({ element, scope }, isPrivate);
      else if (!HARMLESS.includes(tag)) this.ignored.push({ element, scope });
    }
  }

  #defineParameter(parameter: Scoped, isPrivate: boolean): void {
    const name = parameter.element.attributes.get('name') ?? '';
    const path = [...parameter.scope, name].join('.');
    for (const key of new Set([path, isPrivate ? path : name])) {
      if (!this.#parameters.has(key)) this.#parameters.set(key, []);
      this.#parameters.get(key)?.push(parameter);
    }
  }

  /** A group is also the definition of its members. */
  #defineGroup(element: Element, scope: string[], isPrivate: boolean): void {
    const listed = element.children.find(({ tag }) => tag === 'members')?.children ?? [];
    const members = listed.map((member) => {
      const isPath = nameOf(member).includes('.');
      return this.#define('basic-event', member, isPath ? [] : scope, isPrivate);
    });
    this.groups.push({ element, scope, name: nameOf(element), members: [...new Set(members)] });
  }

  #define(kind: Event['kind'], element: Element, scope: string[], isPrivate: boolean): Event {
    const path = [...scope, nameOf(element)].join('.');
    const name = isPrivate ? path : nameOf(element);
    const earlier = this.#events.get(name) ?? this.#events.get(path);
    if (earlier && (kind !== 'basic-event' || earlier.kind !== kind)) {
      const { line, file } = earlier.element;
      throw faultIn(
        element,
        `${quoted(name)} is defined twice: also on line ${line}${file ? ` of ${file}` : ''}.`,
      );
    }
    const label = element.children
      .find(({ tag }) => tag === 'label')
      ?.text.replace(/\s+/g, ' ')
      .trim();
    const event: Event = earlier ?? { kind, name, scope, element };
    event.label ||= label;
    if (element.tag === 'define-basic-event' && contentOf(element).length > 0)
      (event.laws ??= []).push({ element, scope });
    this.#events.set(name, event).set(path, event);
    if (kind === 'gate') this.gates.push(event);
    return event;
  }
}

function kindOf({ tag, attributes }: Element): string | undefined {
  return tag === 'event' ? attributes.get('type')?.toLowerCase() : REFERENCES.includes(tag) ? tag : undefined;
}
