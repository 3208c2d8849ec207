import { grouped, type AnswerList } from '#redblue';

const MOST_ITEMS = 200;
const MOST_UNFOLDED = 30;

export function AnswerLists({ lists }: { lists: AnswerList[] }) {
  return (
    <>
      {lists.map(({ heading, items }) => (
        <details key={heading} open={items.length <= MOST_UNFOLDED}>
          <summary>
            {heading} <span class="hint">{grouped(items.length)}</span>
          </summary>
          <ul class="names">
            {items.slice(0, MOST_ITEMS).map(({ name, label }) => (
              <li>
                {name} {label && <span class="hint">{label}</span>}
              </li>
            ))}
          </ul>
          {items.length > MOST_ITEMS && (
            <p class="hint">The CSV file has these and {grouped(items.length - MOST_ITEMS)} more.</p>
          )}
        </details>
      ))}
    </>
  );
}
