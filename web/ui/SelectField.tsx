interface SelectFieldProps<Value extends string> {
  label: string;
  /** Without one, the field asks for a choice. */
  value: Value | undefined;
  choices: [value: Value, text: string][];
  onChange(value: Value): void;
}

export function SelectField<Value extends string>({
  label,
  value,
  choices,
  onChange,
}: SelectFieldProps<Value>) {
  // By index, as a user's own values may be empty.
  const chosen = choices.findIndex(([candidate]) => candidate === value);
  return (
    <label class="field">
      <span>{label}</span>
      <select
        value={chosen}
        onChange={({ currentTarget }) => onChange(choices[Number(currentTarget.value)]![0])}
      >
        {chosen < 0 && (
          <option value={-1} disabled>
            Choose…
          </option>
        )}
        {choices.map(([, text], index) => (
          <option value={index}>{text}</option>
        ))}
      </select>
    </label>
  );
}
