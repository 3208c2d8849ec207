import { useEffect, useState } from 'preact/hooks';

// Laying out a longer line would block the page.
const MOST_SHOWN = 50_000;

interface CopyFieldProps {
  label: string;
  text: string | undefined;
  /** Copies each new text without being asked. */
  automatic?: boolean;
}

export function CopyField({ label, text, automatic }: CopyFieldProps) {
  const [outcome, setOutcome] = useState<{ text: string; message: string }>();
  const copy = async (refusal: string) => {
    if (text === undefined) return;
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, message: 'Copied to the clipboard.' });
    } catch {
      setOutcome({ text, message: refusal });
    }
  };
  useEffect(() => void (automatic && copy('Press Copy to copy it.')), [text]);
  const tooLong = (text?.length ?? 0) > MOST_SHOWN;
  return (
    <div class="field">
      <div class="heading-row">
        <input
          class="copy-text"
          readOnly
          aria-label={label}
          value={tooLong ? '' : (text ?? '')}
          placeholder={tooLong ? 'Too long to show here' : ''}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        <button disabled={!text} onClick={() => copy('The browser refused. Select the text and copy it.')}>
          Copy
        </button>
      </div>
      <p class="hint" role="status">
        {outcome && outcome.text === text ? outcome.message : '\u00a0'}
      </p>
    </div>
  );
}
