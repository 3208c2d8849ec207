import { useEffect, useRef } from 'preact/hooks';
import { listed, type Choice, type ImportOptions, type Preview } from '#redblue';
import { listFormats } from '../../../solver/index.ts';
import { Facts } from '../../../ui/Facts.tsx';
import { NumberField } from '../../../ui/NumberField.tsx';
import { SelectField } from '../../../ui/SelectField.tsx';
import { useAsync } from '../../../ui/use-async.ts';
import {
  acceptImport,
  addFiles,
  canAccept,
  cancelImport,
  previewImport,
  type PendingImport,
} from './open-file.ts';
import { RareOptions } from './RareOptions.tsx';

const MOST_EDITABLE_CHARACTERS = 100_000;
/** Answers that mean nothing once the answer to this question has changed. */
const DEPENDENT: Partial<Record<Choice['option'], ImportOptions>> = {
  label: { positive: undefined },
  twoSided: { missCost: undefined },
  weights: { missionTime: undefined },
  header: { label: undefined, positive: undefined, ignore: undefined, keep: undefined },
};

/** Their answers yes and no are booleans. */
const SWITCHES: Choice['option'][] = ['weights', 'twoSided'];

type Reply = string | number | boolean;

export function ImportPreview({ pending }: { pending: PendingImport }) {
  const { content, name, others = [], options, reading, error } = pending;
  const formats = useAsync(listFormats, []).value ?? [];
  const section = useRef<HTMLElement>(null);
  useEffect(
    () => (content === '' ? section.current?.querySelector('textarea') : section.current)?.focus(),
    [],
  );

  const reread = (next: ImportOptions, text = content) =>
    void previewImport({ content: text, name, others, options: next });
  const answer = (option: Choice['option'], value: Reply) =>
    reread({
      ...(option === 'sheet'
        ? {}
        : option === 'format'
          ? { encoding: options.encoding, sheet: options.sheet }
          : options),
      ...DEPENDENT[option],
      [option]: value,
    });
  const asksFirst = reading?.choices.some(
    ({ option, missing }) => missing && (option === 'format' || option === 'sheet'),
  );

  return (
    <section ref={section} class="stack scrolling import" aria-label="Import" tabIndex={-1}>
      <h2>{[name, ...others.map((file) => file.name)].join(', ')}</h2>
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
        {!asksFirst && others.length === 0 && content !== '' && (
          <SelectField
            label="Read as"
            value={options.format ?? reading?.format}
            choices={formats}
            onChange={(format) => answer('format', format)}
          />
        )}
        {reading?.choices.map((choice) => (
          <Question
            key={choice.option}
            choice={asGiven(choice, options)}
            onAnswer={(value) => answer(choice.option, value)}
          />
        ))}
      </div>
      {reading?.missingFiles && <MissingFiles paths={reading.missingFiles} />}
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
          {[...(reading.instance?.caveats ?? []), ...reading.notices].map((notice) => (
            <p class="warning">{notice}</p>
          ))}
          <FirstRows {...reading.preview} />
        </>
      )}
    </section>
  );
}

/** After an error the reading is an older one. A switch shows the answer that failed, so that it can be taken back. */
function asGiven(choice: Choice, options: ImportOptions): Choice {
  const given = options[choice.option];
  return typeof given === 'boolean' ? { ...choice, chosen: given ? 'yes' : 'no' } : choice;
}

function MissingFiles({ paths }: { paths: string[] }) {
  const add = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    addFiles([...(input.files ?? [])]);
    input.value = '';
  };
  return (
    <div class="row">
      <label class="button file-button">
        Add or drop {listed(paths)}
        <input type="file" multiple onChange={add} />
      </label>
    </div>
  );
}

function Question({ choice, onAnswer }: { choice: Choice; onAnswer(value: Reply): void }) {
  const { option, question, chosen, values, min = 0, max, whole = false } = choice;
  if (max !== undefined) {
    const value = chosen === undefined ? undefined : Number(chosen);
    return (
      <NumberField label={question} value={value} min={min} max={max} integer={whole} onChange={onAnswer} />
    );
  }
  const choices = values.map(({ value, note }): [string, string] => [
    value,
    note ? `${value} (${note})` : value,
  ]);
  const onChange = (value: string) => onAnswer(SWITCHES.includes(option) ? value === 'yes' : value);
  return <SelectField label={question} value={chosen} choices={choices} onChange={onChange} />;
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
