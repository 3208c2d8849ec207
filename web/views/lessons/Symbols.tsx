// Says again what the symbols of a formula mean, when it is pointed at. It stands below the text, and hides none.
import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Formula } from '../../steps/Formula.tsx';
import { symbolsIn } from './glossary.ts';
import type { Glossary, Page } from './lesson.ts';

/** `text` is the box that holds the page. The button lists the symbols of all its formulas, for a keyboard. */
export function useSymbols(glossary: Glossary, page: Page, text: RefObject<HTMLElement>) {
  const [shown, setShown] = useState<string[]>([]);
  const symbolsOf = (formulas: Iterable<HTMLElement>) =>
    symbolsIn([...formulas].map(({ dataset }) => dataset.tex).join(' '), glossary);

  useLayoutEffect(() => {
    setShown([]);
    // They stay until the next formula: closing would move the text from under the pointer.
    const point = (event: PointerEvent) => {
      // A choice must not move away between a finger's touch and its click.
      const formula = (event.target as Element).closest<HTMLElement>('.formula:not(button *)');
      const isPointing = event.type === 'click' || event.pointerType === 'mouse';
      const symbols = formula && isPointing ? symbolsOf([formula]) : [];
      if (symbols.length > 0 || event.type === 'click') setShown(symbols);
    };
    const listening = new AbortController();
    for (const type of ['pointerover', 'click'] as const)
      text.current!.addEventListener(type, point, { signal: listening.signal });
    return () => listening.abort();
  }, [page]);

  const isOpen = shown.length > 0;
  const toggle = () => {
    const own = symbolsOf(text.current!.querySelectorAll<HTMLElement>('.formula'));
    setShown(isOpen ? [] : own.length > 0 ? own : Object.keys(glossary));
  };
  return {
    panel: isOpen && (
      <dl class="lesson-symbols" aria-label="Symbols" tabIndex={0}>
        {shown.map((symbol) => (
          <>
            <dt>
              <Formula tex={symbol} />
            </dt>
            <dd>{glossary[symbol]}</dd>
          </>
        ))}
      </dl>
    ),
    button: Object.keys(glossary).length > 0 && (
      <button class="quiet" aria-pressed={isOpen} onClick={toggle}>
        Symbols
      </button>
    ),
  };
}
