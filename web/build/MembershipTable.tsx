// A set system as a grid of checkboxes: a row for each set, and a column for each element.
import { useMemo, useState } from 'preact/hooks';
import { quoted } from '../../wasm/src/wording.ts';
import { nounOf, onWord } from '../picture/describe.ts';
import { markOf, type Marks } from '../picture/marks.ts';
import { usePage } from '../picture/paging.tsx';
import { ARROWS, claimKeys } from '../picture/viewport.ts';
import { reportError } from '../state/messages.ts';
import { NumberField } from '../ui/NumberField.tsx';
import type { Draft } from './draft.ts';
import { added, elementsOf, freshName, membersOf, removed, renamed, sameItem, toggled } from './edits.ts';
import type { Element, Item, SetSystem } from './edits.ts';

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

  const heading = (item: Item, scope: 'row' | 'col') => {
    const isOn = markOf(marks, item).state === 'on';
    const meaning =
      nounOf(item.kind, system.problem) + (isOn ? `, ${onWord(item.kind, system.problem)}` : '');
    return (
      <th scope={scope} data-on={isOn}>
        <button
          class="quiet"
          title={`${item.name}: ${meaning}`}
          aria-pressed={sameItem(item, selected)}
          onClick={() => select(item)}
        >
          <span class={`swatch ${item.kind === 'set' ? 'square' : item.kind}`} />
          <span>{item.name}</span>
        </button>
      </th>
    );
  };
  const exists = selected && peersOf(selected.kind).some(({ name }) => name === selected.name);

  return (
    <div class="stack membership">
      <div class="row">
        {(system.problem === 'mku' ? (['set', 'red'] as const) : (['set', 'blue', 'red'] as const)).map(
          (kind) => (
            <button onClick={() => add(kind)}>Add {nounOf(kind, system.problem)}</button>
          ),
        )}
        <Target {...draft} />
      </div>
      <Selection item={exists ? selected : undefined} onRename={rename} onRemove={remove} />
      <div class="membership-grid">
        <table aria-label="Memberships" onKeyDown={claimKeys(moveFocus)}>
          <thead>
            <tr>
              <td />
              {columns.shown.map((element) => heading(element, 'col'))}
            </tr>
          </thead>
          <tbody>
            {rows.shown.map((set, row) => {
              const members = new Set([...membersOf(set, 'blue'), ...membersOf(set, 'red')]);
              return (
                <tr data-on={markOf(marks, { kind: 'set', name: set.name }).state === 'on'}>
                  {heading({ kind: 'set', name: set.name }, 'row')}
                  {columns.shown.map((element, column) => (
                    <td class={element.kind}>
                      <input
                        type="checkbox"
                        aria-label={`${element.name} in ${set.name}`}
                        tabIndex={row + column === 0 ? 0 : -1}
                        checked={members.has(element.name)}
                        onChange={() => toggle(set.name, element)}
                      />
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      <div class="row">
        {rows.pager}
        {columns.pager}
      </div>
    </div>
  );
}

/** Tab enters the checkboxes once, and the arrow keys go from cell to cell. */
function moveFocus({ key, target }: KeyboardEvent): boolean {
  const arrow = ARROWS.get(key);
  const cell = (target as HTMLElement).closest<HTMLTableCellElement>('td, th');
  if (!arrow || !cell) return false;
  const row = cell.closest('table')!.rows[cell.closest('tr')!.rowIndex + arrow[1]];
  row?.cells[cell.cellIndex + arrow[0]]?.querySelector<HTMLElement>('input, button')?.focus();
  return true;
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
}

function Selection({ item, onRename, onRemove }: SelectionProps) {
  if (!item)
    return <p class="row hint membership-selection">Choose a name in the table to rename or delete it.</p>;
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
    </form>
  );
}
