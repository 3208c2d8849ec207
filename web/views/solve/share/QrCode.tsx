import './qr-code.css';
import { useMemo, useState } from 'preact/hooks';
import { encode } from 'uqr';

/** The bytes that the largest code holds, at the lowest error correction. */
const CAPACITY = 2953;

export function QrCode({ text }: { text: string }) {
  const [large, setLarge] = useState(false);
  const code = useMemo(
    () => (text.length > CAPACITY ? undefined : encode(text, { ecc: 'L', border: 4 })),
    [text],
  );
  if (!code) return <p class="hint">This link is too long for a QR code.</p>;
  const squares = code.data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <button
      class={large ? 'qr large' : 'qr'}
      title={large ? 'Shrink' : 'Fill the screen'}
      onClick={() => setLarge(!large)}
    >
      <svg
        viewBox={`0 0 ${code.size} ${code.size}`}
        role="img"
        aria-label="QR code"
        shape-rendering="crispEdges"
      >
        <path d={squares.join('')} />
      </svg>
    </button>
  );
}
