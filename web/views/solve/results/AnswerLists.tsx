import { chosenNames, grouped, type AnswerList, type Solution } from '#redblue';
import { flipOf, pins } from '../../../state/what-if.ts';

const MOST_ITEMS = 200;
const MOST_UNFOLDED = 30;

export function AnswerLists({ lists, solution = {} }: { lists: AnswerList[]; solution?: Solution }) {
  const chosen = new Set(chosenNames(solution));
  // An element may bear a set's name, so it is the whole list that tells.
  const isChoice = ({ items }: AnswerList) =>
    items.length === chosen.size && items.every(({ name }) => chosen.has(name));
  return (
    <>
      {lists.map((list) => (
        <details key={list.heading} open={list.items.length <= MOST_UNFOLDED}>
          <summary>
            {list.heading} <span class="hint">{grouped(list.items.length)}</span>
          </summary>
          <Names
            items={list.items}
            chosen={isChoice(list) ? () => true : undefined}
            rest="The CSV file has these and"
          />
        </details>
      ))}
    </>
  );
}

interface NamesProps extends Pick<AnswerList, 'items'> {
  /** For sets or variables, which a click then pins: whether the answer has this one. */
  chosen?(name: string): boolean;
  /** Stands before the number of those left out. */
  rest?: string;
}

export function Names({ items, chosen, rest = 'And' }: NamesProps) {
  return (
    <>
      <ul class="names">
        {items.slice(0, MOST_ITEMS).map(({ name, label }) => {
          const flip = chosen && flipOf(name, chosen(name));
          const content = (
            <>
              {name} {label && <span class="hint">{label}</span>}
            </>
          );
          if (!flip) return <li key={name}>{content}</li>;
          const action = `${flip.verb} ${name}`;
          return (
            <li key={name} data-pin={pins.value.get(name)}>
              <button aria-label={action} title={action} aria-description={label} onClick={flip.act}>
                {content}
              </button>
            </li>
          );
        })}
      </ul>
      {items.length > MOST_ITEMS && (
        <p class="hint">
          {rest} {grouped(items.length - MOST_ITEMS)} more.
        </p>
      )}
    </>
  );
}
