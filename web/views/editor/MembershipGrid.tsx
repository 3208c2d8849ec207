// A row for each set, a column for each element, and a checkbox where they meet.
import { grouped } from '#redblue';
import { nounOf, onWord } from '../../picture/describe.ts';
import { markOf, type Marks } from '../../picture/marks.ts';
import { ARROWS, claimKeys } from '../../picture/viewport.ts';
import { membersOf, sameItem, weightListOf, type Element, type Item, type SetSystem } from './edits.ts';

interface GridProps {
  system: SetSystem;
  sets: SetSystem['sets'][number][];
  elements: Element[];
  marks: Marks;
  selected?: Item;
  select(item: Item): void;
  toggle(set: string, element: Element): void;
}

export function MembershipGrid({ system, sets, elements, marks, selected, select, toggle }: GridProps) {
  const { problem, weights } = system;
  const heading = (item: Item, scope: 'row' | 'col') => {
    const isOn = markOf(marks, item).state === 'on';
    const meaning = nounOf(item.kind, { problem }) + (isOn ? `, ${onWord(item.kind, problem)}` : '');
    const weight = weights?.[weightListOf(system, item.kind)]?.find(([name]) => name === item.name)?.[1];
    return (
      <th scope={scope} data-on={isOn}>
        <button
          class="quiet"
          title={`${item.name}: ${meaning}`}
          aria-pressed={sameItem(item, selected)}
          onClick={() => select(item)}
        >
          <span class={`swatch ${item.kind === 'set' ? 'square' : item.kind}`} />
          <span>
            {item.name}
            {weight !== undefined && ` (${grouped(weight)})`}
          </span>
        </button>
      </th>
    );
  };
  return (
    <div class="membership-grid">
      <table aria-label="Memberships" onKeyDown={claimKeys(moveFocus)}>
        <thead>
          <tr>
            <td />
            {elements.map((element) => heading(element, 'col'))}
          </tr>
        </thead>
        <tbody>
          {sets.map((set, row) => {
            const members = new Set([...membersOf(set, 'blue'), ...membersOf(set, 'red')]);
            return (
              <tr data-on={markOf(marks, { kind: 'set', name: set.name }).state === 'on'}>
                {heading({ kind: 'set', name: set.name }, 'row')}
                {elements.map((element, column) => (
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
