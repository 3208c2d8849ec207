import { PAPER, SOURCE } from './addresses.ts';

export function Credit() {
  return (
    <p class="hint credit">
      After{' '}
      <a href={PAPER} target="_blank" rel="noreferrer">
        Chlamtáč, Makarychev and Vakilian
      </a>
      . Free under the GPL, with its <a href={`${SOURCE}/redblue-source.tar.gz`}>source</a>.
    </p>
  );
}
