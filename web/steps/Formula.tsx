// Typeset formulas. Temml is fetched when the first one is shown.
import { signal } from '@preact/signals';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';

const typesetter = signal<typeof import('temml').default | undefined>(undefined);

async function loadTypesetter(): Promise<void> {
  // If it cannot be fetched, the formulas stay as TeX, which a reader can still make out.
  typesetter.value ??= (await import('./typesetter.ts').catch(() => undefined))?.default;
}

/** `tex` must be the page's own text, never a user's. */
export function Formula({ tex }: { tex: string }) {
  const place = useRef<HTMLSpanElement>(null);
  const temml = typesetter.value;
  useEffect(() => void loadTypesetter(), []);
  useLayoutEffect(() => {
    if (temml) temml.render(tex, place.current!);
    else place.current!.textContent = tex;
  }, [tex, temml]);
  return <span class="formula" ref={place} />;
}

/** The page's own text, with formulas between dollar signs. */
export function WithFormulas({ text }: { text: string }) {
  return <>{text.split('$').map((part, i) => (i % 2 === 1 ? <Formula tex={part} /> : part))}</>;
}
