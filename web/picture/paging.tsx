// Long lists, a page at a time.
import { useState } from 'preact/hooks';
import { grouped } from '#redblue';

/** The current page of `items`, and the buttons that turn it if there are several. */
export function usePage<Item>(items: readonly Item[], perPage: number, noun: string) {
  const [wanted, setPage] = useState(0);
  const lastPage = Math.max(0, Math.ceil(items.length / perPage) - 1);
  const page = Math.min(wanted, lastPage);
  const shown = items.slice(page * perPage, (page + 1) * perPage);
  const pager = lastPage > 0 && (
    <div class="row hint">
      <button aria-label={`Earlier ${noun}`} disabled={page === 0} onClick={() => setPage(page - 1)}>
        ‹
      </button>
      <button aria-label={`Later ${noun}`} disabled={page === lastPage} onClick={() => setPage(page + 1)}>
        ›
      </button>
      {grouped(page * perPage + 1)}–{grouped(page * perPage + shown.length)} of {grouped(items.length)} {noun}
    </div>
  );
  return { shown, pager, turnTo: (index: number) => setPage(Math.floor(index / perPage)) };
}
