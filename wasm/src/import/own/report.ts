// The report that the page saves. It holds a link to its own run, so it is checked as any link is.
import { InputError } from '../../errors.ts';
import { decodeLink } from '../../link/codec.ts';
import { REPORT_SIGNATURE, type ReportData } from '../../link/report.ts';
import type { Sample } from '../sample.ts';
import type { Job, Reading } from '../types.ts';

const DATA = /<template id="redblue-data">([^<]*)<\/template>/;

export const isReport = ({ head }: Sample) =>
  /^\s*</.test(head) && head.includes(`content="${REPORT_SIGNATURE}"`);

export function readReport({ text, notices }: Job): Reading {
  const { link, ...about } = dataOf(text);
  const run = decodeLink(link);
  if (run.view !== 'run' || !('instance' in run.source)) throw damaged();
  notices.push(
    'Only the instance of this report is read here. Open it on the page for its pins and options.',
  );
  return {
    source: run.source.instance,
    report: { run, ...about },
    choices: [],
    preview: { summary: 'A redblue report.', columns: [], rows: [] },
  };
}

function dataOf(html: string): ReportData {
  try {
    const { link, notices, fileName } = JSON.parse(DATA.exec(html)?.[1] ?? '') as ReportData;
    if ([link, fileName ?? '', ...notices.values()].every((each) => typeof each === 'string'))
      return { link, notices, fileName };
  } catch {
    // Refused below.
  }
  throw damaged();
}

const damaged = () =>
  new InputError(
    'This report does not hold its instance: it was cut short or changed, or the instance was too large. Ask for the file again.',
  );
