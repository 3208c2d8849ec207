import { useEffect, useState } from 'preact/hooks';

interface NumberFieldProps {
  label: string;
  value: number | undefined;
  min: number;
  max: number;
  integer?: boolean;
  onChange(value: number): void;
}

/** Passes on only numbers in its range, as they are typed, and says what the range is otherwise. */
export function NumberField({ label, value, min, max, integer = true, onChange }: NumberFieldProps) {
  const [typed, setTyped] = useState<string>();
  const isValid = (text: string) => {
    const number = text.trim() === '' ? NaN : Number(text);
    return number >= min && number <= max && (!integer || Number.isInteger(number));
  };
  useEffect(() => setTyped((text) => (Number(text) === value ? text : undefined)), [value]);
  const wrong = typed !== undefined && !isValid(typed);
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="number"
        required
        min={min}
        max={max}
        step={integer ? 1 : 'any'}
        value={typed ?? value ?? ''}
        aria-invalid={wrong}
        onInput={({ currentTarget: { value: text } }) => {
          setTyped(text);
          if (isValid(text)) onChange(Number(text));
        }}
      />
      {wrong && (
        <span class="field-fault">
          {integer ? 'A whole number' : 'A number'} from {min} to {max}
        </span>
      )}
    </label>
  );
}
