// What a format's evidence may look at. Each part is worked out once, and only if some format asks for it.
import { hashLinesAre } from './graphs/hash-lines.ts';
import { splitList, type List } from './graphs/list-rows.ts';
import { unlessRefused } from './text/faults.ts';
import { headOf, withoutComments } from './text/rows.ts';
import type { Job } from './types.ts';

const DECLARATION = /^[ \t]*p[ \t]+([a-z]+)[ \t]+\d+[ \t]+\d+([ \t]+\d+)?[ \t]*$/im;

function once<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
}

export interface Sample {
  job: Job;
  hasK: boolean;
  head: string;
  /** Those of the head that are neither empty nor comments. */
  lines(): string[];
  /** The head as rows of cells. */
  headList(): List;
  /** The word after `p` in a line such as "p edge 5 7", in lower case. */
  declared(): string | undefined;
  /** The first tag, if the file starts as XML does, in lower case and without a prefix. */
  xmlRoot(): string | undefined;
}

export function sampleOf(job: Job): Sample {
  const head = headOf(job.text);
  const noList: List = { rows: [], title: [], totals: [], delimiter: ' ', choices: [] };
  return {
    job,
    hasK: job.options.k !== undefined,
    head,
    lines: once(() =>
      withoutComments(head, hashLinesAre(job) === 'names')
        .split('\n')
        .filter((line) => /\S/.test(line)),
    ),
    headList: once(
      () => unlessRefused(() => splitList(head === job.text ? job : { ...job, text: head })) ?? noList,
    ),
    declared: once(() => {
      const [, kind, third] = DECLARATION.exec(job.text) ?? [];
      return third === undefined || /cnf/i.test(kind ?? '') ? kind?.toLowerCase() : undefined;
    }),
    xmlRoot: once(() => {
      if (!/^\s*<[?!a-z]/i.test(head)) return undefined;
      const tags = job.text.matchAll(/<!--[^]*?(?:-->|$)|<(?:[\w-]+:)?([a-z][\w-]*)/gi);
      for (const [, tag] of tags) if (tag) return tag.toLowerCase();
      return '';
    }),
  };
}

export function share(lines: string[], pattern: RegExp): number {
  return lines.filter((line) => pattern.test(line)).length / lines.length;
}
