/** Text in which "^12" and "^(1/3)" are set as exponents. */
export function Powers({ text }: { text: string }) {
  const pieces = text.split(/\^(\d+|\((?:[^()]|\([^()]*\))*\))/);
  return (
    <>{pieces.map((piece, i) => (i % 2 === 0 ? piece : <sup>{piece.replace(/^\((.*)\)$/, '$1')}</sup>))}</>
  );
}
