// The events that an Open-PSA model defines, and what a name refers to.
import { listed, quoted } from '../../wording.ts';
import { faultAt, onLines } from '../text/faults.ts';
import { folded } from '../text/names.ts';
import type { Element } from '../text/xml.ts';

export interface Event {
  kind: 'gate' | 'basic-event' | 'house-event';
  /** Unique: a public event's own name, or a private one's whole path. */
  name: string;
  /** The fault tree and the components that it lies in. */
  scope: string[];
  label?: string;
  element: Element;
}

const DEFINITIONS = new Map<string, Event['kind']>([
  ['define-gate', 'gate'],
  ['define-basic-event', 'basic-event'],
  ['define-house-event', 'house-event'],
]);
const CONTAINERS = ['define-fault-tree', 'define-component'];
const HARMLESS = [
  'label',
  'attributes',
  'define-parameter',
  'define-extern-library',
  'define-extern-function',
];
const CONSEQUENCES = new Map([
  [
    'define-ccf-group',
    'common-cause groups are ignored, so one common cause may do what takes several events here',
  ],
  ['define-substitution', 'substitutions are ignored, and they may change the cut sets'],
  ['define-alignment', 'alignments are ignored, and their phases may set house events'],
  ['define-event-tree', 'event trees are ignored, and they may set house events'],
  ['include', 'included files are never read, so the model may be incomplete'],
]);

export class FaultModel {
  readonly gates: Event[] = [];
  /** Under their whole paths, and the public ones under their names too. */
  readonly #events = new Map<string, Event>();
  readonly #byFoldedName = new Map<string, Event | undefined>();
  readonly #ignored = new Map<string, Element[]>();
  readonly #undefined: string[] = [];
  readonly #respelled = new Set<string>();

  constructor(root: Element) {
    if (!['opsa-mef', 'open-psa', 'define-fault-tree'].includes(root.tag)) {
      throw faultAt(
        root.line,
        `this XML file is not an Open-PSA model: it starts with <${root.tag}>, not <opsa-mef>.`,
      );
    }
    this.#collect(root.tag === 'define-fault-tree' ? [root] : root.children, [], false);
  }

  get names(): string[] {
    return [...this.#events.keys()];
  }

  /** The event that a reference such as `<gate name="t.E1"/>` means, seen from inside a gate. */
  resolve(reference: Element, from: Event): Event {
    const name = nameOf(reference);
    const kind = reference.tag === 'event' ? reference.attributes.get('type')?.toLowerCase() : reference.tag;
    const event = this.#find(name, from.scope);
    const usage = `gate ${quoted(from.name)} uses the ${kind ?? 'event'} ${quoted(name)}`;
    if (event && kind && event.kind !== kind)
      throw faultAt(reference.line, `${usage}, which is a ${event.kind}.`);
    if (event) return event;
    if (kind && kind !== 'basic-event') throw faultAt(reference.line, `${usage}, which is not defined.`);
    this.#undefined.push(name);
    return this.#define('basic-event', reference, [], false);
  }

  notices(): string[] {
    const notices = Array.from(this.#ignored, ([tag, elements]) => {
      const names = elements.flatMap(({ attributes }) => attributes.get('name') ?? []);
      const which = `${names.length > 0 ? `${listed(names)}: ` : ''}${onLines(elements)}`;
      return `The answer may be affected: ${CONSEQUENCES.get(tag) ?? `<${tag}> is ignored`} (${which}).`;
    });
    if (this.#undefined.length > 0)
      notices.push(`Not defined, and taken for basic events: ${listed(this.#undefined)}.`);
    if (this.#respelled.size > 0)
      notices.push(`Matched in spite of their letter case: ${listed([...this.#respelled])}.`);
    return notices;
  }

  #find(name: string, scope: string[]): Event | undefined {
    for (let depth = scope.length; depth >= 0; depth--) {
      const event = this.#events.get([...scope.slice(0, depth), name].join('.'));
      if (event) return event;
    }
    const near = this.#byFoldedName.get(folded(name));
    if (near) this.#respelled.add(name);
    return near;
  }

  #collect(elements: Element[], scope: string[], inPrivate: boolean): void {
    for (const element of elements) {
      const { tag, children } = element;
      const role = element.attributes.get('role')?.toLowerCase();
      const isPrivate = role ? role === 'private' : inPrivate;
      const kind = DEFINITIONS.get(tag);
      if (kind) this.#noteSpelling(this.#define(kind, element, scope, isPrivate));
      else if (CONTAINERS.includes(tag)) this.#collect(children, [...scope, nameOf(element)], isPrivate);
      else if (tag === 'model-data') this.#collect(children, scope, false);
      else if (!HARMLESS.includes(tag)) this.#ignore(element, scope, isPrivate);
    }
  }

  #ignore(element: Element, scope: string[], isPrivate: boolean): void {
    if (!this.#ignored.has(element.tag)) this.#ignored.set(element.tag, []);
    this.#ignored.get(element.tag)?.push(element);
    // A common-cause group is also the definition of its members.
    const members = element.children.find(({ tag }) => tag === 'members')?.children ?? [];
    for (const member of members) {
      if (!this.#find(nameOf(member), scope)) this.#define('basic-event', member, scope, isPrivate);
    }
  }

  #define(kind: Event['kind'], element: Element, scope: string[], isPrivate: boolean): Event {
    const path = [...scope, nameOf(element)].join('.');
    const name = isPrivate ? path : nameOf(element);
    const earlier = this.#events.get(name) ?? this.#events.get(path);
    if (earlier && (kind !== 'basic-event' || earlier.kind !== kind)) {
      throw faultAt(element.line, `${quoted(name)} is defined twice: also on line ${earlier.element.line}.`);
    }
    const label = element.children
      .find(({ tag }) => tag === 'label')
      ?.text.replace(/\s+/g, ' ')
      .trim();
    const event = earlier ?? { kind, name, scope, element };
    event.label ||= label;
    this.#events.set(name, event).set(path, event);
    if (kind === 'gate') this.gates.push(event);
    return event;
  }

  #noteSpelling(event: Event): void {
    const key = folded(event.name);
    this.#byFoldedName.set(key, this.#byFoldedName.has(key) ? undefined : event);
  }
}

/** The children that are not mere description. */
export function contentOf(element: Element): Element[] {
  return element.children.filter(({ tag }) => tag !== 'label' && tag !== 'attributes');
}

function nameOf({ attributes, tag, line }: Element): string {
  const name = attributes.get('name');
  if (!name) throw faultAt(line, `<${tag}> has no name.`);
  return name;
}
