import { counted } from '#redblue';
import type { Table } from './accounts/account.ts';
import { WithFormulas } from './Formula.tsx';

const MOST_ROWS = 40;

export function FigureTable({ table: { head, rows, note } }: { table: Table }) {
  return (
    <>
      <table class="figure-table">
        <thead>
          <tr>
            {head.map((text) => (
              <th key={text} scope="col">
                <WithFormulas text={text} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_ROWS).map(({ cells, marked }) => (
            <tr class={marked ? 'marked' : undefined}>
              {cells.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > MOST_ROWS && <p class="hint">And {counted(rows.length - MOST_ROWS, 'more row')}.</p>}
      {note && <p class="hint">{note}</p>}
    </>
  );
}
