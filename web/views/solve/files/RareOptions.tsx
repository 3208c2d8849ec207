// The import options that few files need.
import type { ImportOptions } from '#redblue';
import { SelectField } from '../../../ui/SelectField.tsx';
import type { PendingImport } from './open-file.ts';

const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'macintosh',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];
const MOST_COLUMNS = 100;

type ColumnUse = 'detect' | 'ignore' | 'keep';

const COLUMN_USES: [ColumnUse, string][] = [
  ['detect', 'as detected'],
  ['ignore', 'leave out'],
  ['keep', 'use as it stands'],
];

interface RareOptionsProps {
  pending: PendingImport;
  onChange(options: ImportOptions): void;
}

export function RareOptions({ pending: { content, options, reading }, onChange }: RareOptionsProps) {
  const label = reading?.choices.find(({ option }) => option === 'label');
  const columns = (label?.values ?? []).map(({ value }) => value).filter((name) => name !== label?.chosen);
  const isFile = typeof content !== 'string';
  if (!isFile && columns.length === 0) return null;

  const useOf = (column: string) =>
    (['ignore', 'keep'] as const).find((use) => options[use]?.includes(column)) ?? 'detect';
  const setUse = (column: string, chosen: ColumnUse) => {
    const having = (use: ColumnUse) =>
      columns.filter((name) => (name === column ? chosen : useOf(name)) === use);
    onChange({ ...options, ignore: having('ignore'), keep: having('keep') });
  };
  return (
    <details>
      <summary>{[isFile && 'Encoding', columns.length > 0 && 'Columns'].filter(Boolean).join(' · ')}</summary>
      <div class="fields import-choices">
        {isFile && (
          <SelectField
            label="Encoding"
            value={options.encoding ?? ''}
            choices={[['', 'as detected'], ...ENCODINGS.map((name): [string, string] => [name, name])]}
            onChange={(encoding) =>
              onChange({ format: options.format, sheet: options.sheet, encoding: encoding || undefined })
            }
          />
        )}
        {columns.slice(0, MOST_COLUMNS).map((column) => (
          <SelectField
            label={column}
            value={useOf(column)}
            choices={COLUMN_USES}
            onChange={(use) => setUse(column, use)}
          />
        ))}
      </div>
    </details>
  );
}
