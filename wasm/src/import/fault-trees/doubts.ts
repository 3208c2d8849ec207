// What an Open-PSA model has that its circuit lacks. It is a caveat if it could change the answer, and else a notice.
import { listed, quoted } from '../../wording.ts';
import { folded } from '../text/names.ts';
import { REFERENCES, type Event, type FaultModel, type Scoped } from './fault-model.ts';
import { contentOf, descendants } from './xml.ts';

export interface Doubts {
  caveats: string[];
  notices: string[];
}

const SETTERS = ['set-house-event', 'set-gate', 'set-basic-event'];
/** What each is called, and the elements through which it acts on an event. */
const IGNORED = new Map<string, [things: string, through: string[]]>([
  ['define-substitution', ['Substitutions', REFERENCES]],
  ['define-alignment', ['Alignments', SETTERS]],
  ['define-event-tree', ['Event trees', SETTERS]],
  ['define-rule', ['Rules', SETTERS]],
  ['define-initiating-event', ['Initiating events', []]],
  ['define-initiating-event-group', ['Initiating events', []]],
  ['define-consequence', ['Consequences', []]],
  ['define-consequence-group', ['Consequences', []]],
]);

const namesOf = (things: { name: string }[]) => listed(things.map(({ name }) => name));

/** `events` are those that the top event depends on. */
export function doubtsAbout(model: FaultModel, events: Set<Event>, expanded: boolean): Doubts {
  const doubts: Doubts = { caveats: [], notices: [] };
  const groups = model.groups.filter(({ members }) => members.some((member) => events.has(member)));
  if (groups.length > 0 && expanded)
    doubts.notices.push(
      `Common-cause groups are expanded, and a shared cause counts as one event: ${namesOf(groups)}.`,
    );
  else if (groups.length > 0)
    doubts.caveats.push(
      `Common-cause groups are left out (${namesOf(groups)}), and one shared cause may do what takes several events here.`,
    );
  noteIgnored(model, events, doubts);
  noteUndefined(
    model,
    [...events].filter(({ isUndefined }) => isUndefined),
    doubts,
  );
  const unset = [...events].filter(
    ({ kind, element }) => kind === 'house-event' && contentOf(element).length === 0,
  );
  if (unset.length > 0) doubts.notices.push(`House events without a value are false: ${namesOf(unset)}.`);
  return doubts;
}

function noteIgnored(model: FaultModel, events: Set<Event>, { caveats, notices }: Doubts): void {
  const actsOnEvents = ({ element, scope }: Scoped, through: string[]) =>
    descendants(element).some(
      (inner) => through.includes(inner.tag) && events.has(model.find(inner, scope)!),
    );
  const namesIn = (parts: Scoped[]) =>
    listed(parts.map(({ element }) => element.attributes.get('name') ?? `line ${element.line}`));
  for (const tag of new Set(model.ignored.map(({ element }) => element.tag))) {
    const parts = model.ignored.filter(({ element }) => element.tag === tag);
    const [things, through] = IGNORED.get(tag) ?? [];
    if (!through) {
      caveats.push(`<${tag}> is ignored (${namesIn(parts)}), as its meaning is not known.`);
      continue;
    }
    const acting = parts.filter((part) => actsOnEvents(part, through));
    if (acting.length > 0)
      caveats.push(
        `${things} are ignored (${namesIn(acting)}), though they act on events under the top event.`,
      );
    else
      notices.push(`${things} are not used (${namesIn(parts)}). They change no event under the top event.`);
  }
}

/** Taking two names of one event for two events makes a cut set look larger than it is. */
function noteUndefined(model: FaultModel, undefinedEvents: Event[], { caveats, notices }: Doubts): void {
  if (undefinedEvents.length === 0) return;
  notices.push(`Not defined, and taken for basic events: ${namesOf(undefinedEvents)}.`);
  const keyOf = ({ name }: Event) => folded(name.slice(name.lastIndexOf('.') + 1));
  const defined = model.events.filter(({ isUndefined }) => !isUndefined);
  const namesakes = new Map(defined.map((event) => [keyOf(event), event]));
  const near = undefinedEvents.find((event) => namesakes.has(keyOf(event)));
  const untyped = undefinedEvents.filter(
    ({ element }) => element.tag === 'event' && !element.attributes.has('type'),
  );
  if (near) {
    const other = quoted(namesakes.get(keyOf(near))?.name ?? '');
    caveats.push(
      `${quoted(near.name)} is not defined, and is taken for a basic event of its own, not for ${other}.`,
    );
  } else if (untyped.length > 0 && defined.some(({ element }) => element.tag === 'define-basic-event')) {
    caveats.push(
      `Other basic events are defined, but not ${namesOf(untyped)}, which may be gates of another file.`,
    );
  }
}
