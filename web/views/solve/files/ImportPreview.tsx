import { useEffect, useRef } from 'preact/hooks';
import { FORMATS, type Choice, type Format, type ImportOptions, type Preview } from '#redblue';
import { Facts } from '../../../ui/Facts.tsx';
import { NumberField } from '../../../ui/NumberField.tsx';
import { SelectField } from '../../../ui/SelectField.tsx';
import { acceptImport, canAccept, cancelImport, previewImport, type PendingImport } from './open-file.ts';
import { RareOptions } from './RareOptions.tsx';

const MOST_EDITABLE_CHARACTERS = 100_000;
/** Answers that mean nothing once the answer to this question has changed. */
const DEPENDENT: Partial<Record<Choice['option'], ImportOptions>> = {
  label: { positive: undefined },
  header: { label: undefined, positive: undefined, ignore: undefined, keep: undefined },
};

export function ImportPreview({ pending }: { pending: PendingImport }) {
  const { content, name, options, reading, error } = pending;
  const section = useRef<HTMLElement>(null);
  useEffect(
    () => (content === '' ? section.current?.querySelector('textarea') : section.current)?.focus(),
    [],
  );

  const reread = (next: ImportOptions, text = content) =>
    void previewImport({ content: text, name, options: next });
  const answer = (option: Choice['option'], value: string | number) =>
    reread({
      ...(option === 'format' ? { encoding: options.encoding } : options),
      ...DEPENDENT[option],
      [option]: value,
    });
  const asksFormat = reading?.choices.some(({ option }) => option === 'format');

  return (
    <section ref={section} class="stack scrolling import" aria-label="Import" tabIndex={-1}>
      <h2>{name}</h2>
      <p class="hint">
        It is read in this browser and never uploaded. Your current instance stays until you open it.
      </p>
      {typeof content === 'string' && content.length <= MOST_EDITABLE_CHARACTERS && (
        <textarea
          aria-label="Text to read"
          placeholder="Paste a table, an edge list, a fault tree, a list of sets or an instance"
          rows={7}
          wrap="off"
          value={content}
          onInput={({ currentTarget }) => reread(options, currentTarget.value)}
        />
      )}
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      <div class="fields import-choices">
        {!asksFormat && content !== '' && (
          <SelectField
            label="Read as"
            value={options.format ?? reading?.format}
            choices={Object.entries(FORMATS) as [Format, string][]}
            onChange={(format) => answer('format', format)}
          />
        )}
        {reading?.choices.map((choice) => (
          <Question key={choice.option} choice={choice} onAnswer={(value) => answer(choice.option, value)} />
        ))}
      </div>
      <RareOptions pending={pending} onChange={reread} />
      <div class="row">
        <button class="primary" disabled={!canAccept(pending)} onClick={acceptImport}>
          Open and solve
        </button>
        <button onClick={cancelImport}>Cancel</button>
        {reading?.instance && !error && <Facts instance={reading.instance} />}
      </div>
      {reading && !error && (
        <>
          <p>{reading.preview.summary}</p>
          {reading.notices.map((notice) => (
            <p class="warning">{notice}</p>
          ))}
          <FirstRows {...reading.preview} />
        </>
      )}
    </section>
  );
}

function Question({ choice, onAnswer }: { choice: Choice; onAnswer(value: string | number): void }) {
  const { option, question, chosen, values, max = 1 } = choice;
  if (option === 'k') {
    const value = chosen === undefined ? undefined : Number(chosen);
    return <NumberField label={question} value={value} min={1} max={max} onChange={onAnswer} />;
  }
  const choices = values.map(({ value, note }): [string, string] => [
    value,
    note ? `${value} (${note})` : value,
  ]);
  return <SelectField label={question} value={chosen} choices={choices} onChange={onAnswer} />;
}

function FirstRows({ columns, rows }: Preview) {
  if (rows.length === 0) return null;
  return (
    <div class="scroll-x" tabIndex={0} role="group" aria-label="First rows">
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th>{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {row.map((cell) => (
                <td>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
