// Which format a text is in: the one with the strongest evidence. Its file's name only settles a tie.
import { InputError } from '../errors.ts';
import { FOREIGN_FORMATS, FORMAT_NAMES, FORMATS, STRENGTHS, type Known } from './formats.ts';
import { sampleOf } from './sample.ts';
import { PREVIEW_ROWS, type Format, type Job, type Reading } from './types.ts';

type Candidate = Known & ({ format: Format } | { format?: undefined; advice: string });

const CANDIDATES: Candidate[] = [
  ...FORMAT_NAMES.map((format) => ({ ...FORMATS[format], format })),
  ...FOREIGN_FORMATS,
];

/** The format, with a question to ask if another fits as well. Throws if none fits that can be read. */
export function detectFormat(job: Job): { format: Format; question?: Reading } {
  const fitting = strongestCandidates(job);
  const readable = fitting.flatMap(({ format }) => format ?? []);
  const refusals = fitting.flatMap((candidate) =>
    candidate.format ? [] : [`${candidate.name}, which redblue does not read. ${candidate.advice}`],
  );
  const [format] = readable;
  if (format)
    return { format, question: fitting.length > 1 ? askFormat(readable, refusals, job) : undefined };
  if (refusals[0]) throw new InputError(`This is ${refusals[0]}`);
  throw new InputError(
    'line 1: this is in no format that redblue knows. An instance starts like "red: r1 r2", "k: 2" or ' +
      `"out = a & b". To read it all the same, give its format: ${FORMAT_NAMES.join(', ')}.`,
    1,
  );
}

function strongestCandidates(job: Job): Candidate[] {
  const sample = sampleOf(job);
  const extension = /\.(\w+)$/.exec(job.fileName)?.[1]?.toLowerCase() ?? '';
  const isNamed = ({ extensions }: Candidate) => extensions.includes(extension);
  for (const strength of STRENGTHS) {
    const fitting = CANDIDATES.filter((candidate) =>
      candidate.evidence[strength]?.(sample, isNamed(candidate)),
    );
    if (fitting.length > 0) return fitting.some(isNamed) ? fitting.filter(isNamed) : fitting;
  }
  // Its reader then says what is wrong with the file.
  return CANDIDATES.filter(isNamed).slice(0, 1);
}

function askFormat(formats: Format[], refusals: string[], { text }: Job): Reading {
  const values = formats.map((value) => ({ value, note: FORMATS[value].name }));
  const others = refusals.map((refusal) => ` It could also be ${refusal}`).join('');
  const lines = text
    .split('\n', 200)
    .map((content, index) => [String(index + 1), content.trim().slice(0, 200)]);
  return {
    choices: [{ option: 'format', question: 'Which format is this?', values, missing: true }],
    preview: {
      summary: `This could be ${values.map(({ note }) => note).join(' or ')}.${others}`,
      columns: ['line', 'text'],
      rows: lines.filter(([, content]) => content).slice(0, PREVIEW_ROWS),
    },
  };
}
