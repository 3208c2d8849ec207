// Editing a set system in a table: its memberships, its names and its target.
import type { ComponentChildren } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { quoted } from '#redblue';
import { nounOf } from '../../picture/describe.ts';
import type { Marks } from '../../picture/marks.ts';
import { usePage } from '../../picture/paging.tsx';
import { reportError } from '../../state/messages.ts';
import { NumberField } from '../../ui/NumberField.tsx';
import type { Draft } from './draft.ts';
import { added, elementsOf, freshName, removed, renamed, sameItem, toggled } from './edits.ts';
import type { Element, Item, SetSystem } from './edits.ts';
import { MembershipGrid } from './MembershipGrid.tsx';
import { WeightField } from './WeightField.tsx';

const ROWS_PER_PAGE = 30;
const COLUMNS_PER_PAGE = 30;

/** Min k-Union lists no elements of its own, so the table remembers their order and those in no set yet. */
function useColumns(system: SetSystem): [Element[], (columns: Element[]) => void] {
  const [remembered, remember] = useState<Element[]>([]);
  const columns = useMemo(() => {
    const all = system.problem === 'mku' ? [...remembered, ...elementsOf(system)] : elementsOf(system);
    return [...new Map(all.map((element) => [element.name, element])).values()];
  }, [system, remembered]);
  return [columns, remember];
}

export function MembershipTable({ draft, marks }: { draft: Draft<SetSystem>; marks: Marks }) {
  const { shown: system, commit } = draft;
  const [elements, remember] = useColumns(system);
  const rows = usePage<SetSystem['sets'][number]>(system.sets, ROWS_PER_PAGE, 'sets');
  const columns = usePage(elements, COLUMNS_PER_PAGE, 'elements');
  const [selected, select] = useState<Item>();
  const peersOf = (kind: Item['kind']) => (kind === 'set' ? system.sets : elements);

  function add(kind: Item['kind']) {
    const prefix = kind === 'set' ? 'S' : system.problem === 'mku' ? 'e' : kind[0]!;
    const name = freshName(prefix, peersOf(kind));
    commit(added(system, { kind, name }));
    select({ kind, name });
    if (kind === 'set') return rows.turnTo(system.sets.length);
    remember([...elements, { kind, name }]);
    columns.turnTo(kind === 'blue' && system.problem !== 'mku' ? system.blue.length : elements.length);
  }

  function rename(item: Item, name: string) {
    if (peersOf(item.kind).some((other) => other.name === name))
      return reportError(`${quoted(name)} is in use.`);
    commit(renamed(system, item, name));
    remember(elements.map((element) => (sameItem(element, item) ? { ...element, name } : element)));
    select({ ...item, name });
  }

  function remove(item: Item) {
    commit(removed(system, item));
    remember(elements.filter((element) => !sameItem(element, item)));
  }

  function toggle(set: string, element: Element) {
    remember(elements);
    commit(toggled(system, set, element));
  }

  const exists = selected && peersOf(selected.kind).some(({ name }) => name === selected.name);

  return (
    <div class="stack membership">
      <div class="row">
        {(system.problem === 'mku' ? (['set', 'red'] as const) : (['set', 'blue', 'red'] as const)).map(
          (kind) => (
            <button onClick={() => add(kind)}>Add {nounOf(kind, { problem: system.problem })}</button>
          ),
        )}
        <Target {...draft} />
      </div>
      <Selection item={exists ? selected : undefined} onRename={rename} onRemove={remove}>
        {selected && <WeightField draft={draft} item={selected} />}
      </Selection>
      <MembershipGrid
        system={system}
        sets={rows.shown}
        elements={columns.shown}
        {...{ marks, selected, select, toggle }}
      />
      <div class="row">
        {rows.pager}
        {columns.pager}
      </div>
    </div>
  );
}

/** How many sets to choose, or how many blue elements to cover. */
function Target({ shown, commit }: Draft<SetSystem>) {
  if (shown.problem === 'mku') {
    return (
      <NumberField
        label="k"
        value={shown.k}
        min={1}
        max={shown.sets.length}
        onChange={(k) => commit({ ...shown, k })}
      />
    );
  }
  if (shown.problem === 'pnpsc') return null;
  const all = shown.blue.length;
  const setCover = (cover: number) => commit({ ...shown, cover: cover < all ? cover : undefined });
  return (
    <NumberField label="Blue to cover" value={shown.cover ?? all} min={0} max={all} onChange={setCover} />
  );
}

interface SelectionProps {
  item?: Item;
  onRename(item: Item, name: string): void;
  onRemove(item: Item): void;
  children: ComponentChildren;
}

function Selection({ item, onRename, onRemove, children }: SelectionProps) {
  if (!item)
    return (
      <p class="row hint membership-selection">Choose a name in the table to rename, weigh or delete it.</p>
    );
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const name = String(new FormData(event.currentTarget as HTMLFormElement).get('name')).trim();
    if (name !== item.name) onRename(item, name);
  };
  return (
    <form class="row membership-selection" key={item.kind + item.name} onSubmit={submit}>
      <input name="name" aria-label="New name" required size={12} defaultValue={item.name} />
      <button>Rename</button>
      <button type="button" onClick={() => onRemove(item)}>
        Delete
      </button>
      {children}
    </form>
  );
}
