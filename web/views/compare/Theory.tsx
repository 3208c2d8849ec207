// The guarantee that one run has on this instance, or why it has none.
import { chanceText, ratioText, type Guarantee } from '#redblue';
import { Powers } from '../../ui/Powers.tsx';

export function Theory({ guarantee }: { guarantee?: Guarantee }) {
  if (!guarantee) return null;
  const { theorem, order, ratio, reason } = guarantee;
  if (!theorem) return <span title={reason}>none claimed</span>;
  const figure = ratio === undefined ? 'none here' : `≤ ${ratioText(ratio)}`;
  const source =
    ratio === undefined
      ? `${theorem}, ${order}, is not certified. ${reason}`
      : `${theorem}, ${order}${chanceText(guarantee)}`;
  return (
    <>
      <Powers text={figure} />{' '}
      <span class="hint">
        <Powers text={source} />
      </span>
    </>
  );
}
