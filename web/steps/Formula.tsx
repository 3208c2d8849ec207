// Typeset formulas. Temml is fetched when the first one is shown.
import { signal } from '@preact/signals';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';

const typesetter = signal<typeof import('temml').default | undefined>(undefined);

async function loadTypesetter(): Promise<void> {
  // If it cannot be fetched, the formulas stay as TeX, which a reader can still make out.
  typesetter.value ??= (await import('./typesetter.ts').catch(() => undefined))?.default;
}

const seenSymbols = new Set<string>();
let queue = Promise.resolve();

/**
 * The browser blocks while it finds a font for a new symbol, so each formula that has one gets a frame of
 * its own. Returns a function that cancels the wait.
 */
function whenFontsAllow(tex: string, render: () => void): () => void {
  const symbols = tex.match(/\\[a-zA-Z]+|\S/g) ?? [];
  const isNew = () => symbols.some((symbol) => !seenSymbols.has(symbol));
  let wanted = true;
  if (!isNew()) render();
  else {
    queue = queue.then(async () => {
      if (!wanted) return;
      render();
      if (!isNew()) return;
      for (const symbol of symbols) seenSymbols.add(symbol);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    });
  }
  return () => (wanted = false);
}

/** `tex` must be the page's own text, never a user's. */
export function Formula({ tex }: { tex: string }) {
  const place = useRef<HTMLSpanElement>(null);
  const temml = typesetter.value;
  useEffect(() => void loadTypesetter(), []);
  useLayoutEffect(() => {
    const element = place.current!;
    element.textContent = temml ? '' : tex;
    return temml && whenFontsAllow(tex, () => temml.render(tex, element));
  }, [tex, temml]);
  return <span class="formula" data-tex={tex} ref={place} />;
}

/** The page's own text, with formulas between dollar signs. */
export function WithFormulas({ text }: { text: string }) {
  // Each formula comes with the punctuation after it, which must not begin a line.
  const parts = text.split(/\$([^$]*)\$([.,:;?]?)/);
  const formulaAt = (i: number) => (
    <span class="with-formula">
      <Formula tex={parts[i]!} />
      {parts[i + 1]}
    </span>
  );
  return <>{parts.map((part, i) => (i % 3 === 0 ? part : i % 3 === 1 && formulaAt(i)))}</>;
}
