// The content of a report's html element. It is rendered once, and has no script.
import {
  chosenNames,
  commonItems,
  costText,
  describeList,
  describeProof,
  grouped,
  hasProbabilities,
  isTable,
  listed,
  provenanceNotes,
  REPORT_SIGNATURE,
  termsOf,
  wordNeed,
  type Answer,
  type AnswerList,
  type Instance,
  type Result,
  type Term,
} from '#redblue';
import type { Still } from '../../../picture/export/still.ts';
import type { Pins } from '../../../state/asked.ts';
import type { Found } from '../../../state/run.ts';
import type { Work } from '../../../state/work.ts';
import { Powers } from '../../../ui/Powers.tsx';
import { questionOf } from '../results/Question.tsx';
import { changeBetween, describePrice } from '../what-if/change.ts';
import { whyHeading } from '../what-if/Questions.tsx';
import style from './report.css?raw';

interface ReportProps {
  work: Work;
  instance: Instance;
  result: Result;
  answer: Answer;
  /** What the answer is called if it is optimal. */
  optimal: string;
  pins: Pins;
  baseline?: Found;
  picture: Still;
  /** A result with `answers`. */
  listing?: Result;
  figures: [name: string, value: string][];
  /** What Open file reads. */
  data?: string;
}

const MOST_ITEMS = 500;
/** A longer alternative is given by how it differs from the first. */
const MOST_NAMED = 12;
const MOST_IN_FULL_SIZE = 40;
const MOST_ON_ONE_PAGE = 12;

const names = (all: string[]) => listed(all, MOST_ITEMS) || 'nothing';
const measureOf = (instance: Instance) => (hasProbabilities(instance) ? 'Probability' : 'Cost');

export function Report(props: ReportProps) {
  const { work, instance, answer, picture, figures, result, data } = props;
  const title = work.fileName ?? work.name;
  return (
    <>
      <head>
        <meta charset="utf-8" />
        <meta name="generator" content={REPORT_SIGNATURE} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <title>{`${title}: a redblue report`}</title>
        <style>{style}</style>
      </head>
      <body>
        <h1>{title}</h1>
        <p class="muted">
          {instance.title && instance.title !== title && `${instance.title}. `}
          {answer.readAs}
        </p>
        <h2>The question</h2>
        <p>{work.story?.question ?? questionOf(instance)}</p>
        <PinsAsked {...props} />
        <TheAnswer {...props} />
        <figure>
          <div dangerouslySetInnerHTML={{ __html: picture.svg }} />
          <figcaption class="muted">
            {picture.caption}{' '}
            {Boolean(result.proof?.needs?.length) &&
              'The small numbers mark the needs that are listed below.'}
          </figcaption>
        </figure>
        <Caveats {...props} />
        <Alternatives {...props} />
        <Bound {...props} />
        <section class="whole">
          <h2>The run</h2>
          <p>{figures.map(([name, value]) => `${name}: ${value}.`).join(' ')}</p>
          {provenanceNotes(result).map(([heading, text]) => (
            <p>
              {heading}. <Powers text={text} />
            </p>
          ))}
          <p class="muted">
            Written by redblue on {new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })}.{' '}
            {data
              ? 'This file holds the whole instance and the options: “Open file” in redblue restores them.'
              : 'The instance is too large to be held in this file.'}
          </p>
        </section>
        {data && <template id="redblue-data" dangerouslySetInnerHTML={{ __html: data }} />}
      </body>
    </>
  );
}

function PinsAsked({ pins }: ReportProps) {
  const line = (wanted: string, words: string) => {
    const pinned = [...pins.keys()].filter((name) => pins.get(name) === wanted);
    return (
      pinned.length > 0 && (
        <p>
          Pinned: the answer {words} {listed(pinned, Infinity)}.
        </p>
      )
    );
  };
  return (
    <>
      {line('required', 'must have')}
      {line('forbidden', 'must not have')}
    </>
  );
}

function TheAnswer({ instance, result: { cost, solution, status }, answer, optimal, baseline }: ReportProps) {
  const change = baseline && solution && changeBetween(baseline.solution, solution);
  return (
    <>
      <h2>The answer</h2>
      {cost !== undefined && (
        <p class="cost">
          {measureOf(instance)} <b>{costText(instance, cost)}</b>{' '}
          <span>{status === 'optimal' ? optimal : 'not proven optimal'}</span>
        </p>
      )}
      <p>
        {answer.headline} {answer.verdict}
      </p>
      {answer.rule && isTable(instance) && <Rule terms={termsOf(instance, solution?.sets ?? [])} />}
      {answer.lists.map((list) => (
        <Items {...list} />
      ))}
      {change && cost !== undefined && (
        <p>
          {describePrice(instance, { cost }, baseline)} Left: {names(change.left)}. Came in:{' '}
          {names(change.came)}.
        </p>
      )}
    </>
  );
}

function Rule({ terms }: { terms: Term[] }) {
  if (terms.length === 0) return <p class="rule">FALSE: no row matches.</p>;
  return (
    <table>
      <thead>
        <tr>
          <th class="number">Term</th>
          <th>A row is positive if any of these holds</th>
          {['Finds', 'Finds alone', 'Gets wrong'].map((heading) => (
            <th class="number">{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {terms.map(({ text, finds, findsAlone, getsWrong }, index) => (
          <tr>
            <td class="number">{index + 1}</td>
            <td class="rule">{text}</td>
            {[finds, findsAlone, getsWrong].map((rows) => (
              <td class="number">{grouped(rows.length)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Items({ heading, items }: AnswerList) {
  return (
    <p class={items.length > MOST_IN_FULL_SIZE ? 'long' : undefined}>
      <b>{heading}:</b> {names(items.map(({ name, label }) => (label ? `${name} (${label})` : name)))}
    </p>
  );
}

function Caveats({ instance, result, work, answer }: ReportProps) {
  const all = new Set([
    ...(instance.caveats ?? []),
    ...result.warnings,
    ...(work.notices ?? []),
    ...answer.notes,
  ]);
  if (result.stoppedEarly) all.add('The run was cut short, by its time limit or by Stop.');
  if (all.size === 0) return null;
  return (
    <>
      <h2>Caveats</h2>
      <ul>
        {[...all].map((caveat) => (
          <li>{caveat}</li>
        ))}
      </ul>
    </>
  );
}

function Alternatives({ instance, result, listing }: ReportProps) {
  const { answers = [], answersProven = 0 } = listing ?? {};
  const [first] = answers;
  if (!listing || !first) return null;
  const inWords = ({ solution }: typeof first) => {
    if (solution === first.solution || chosenNames(solution).length <= MOST_NAMED)
      return names(chosenNames(solution));
    const { left, came } = changeBetween(first.solution, solution);
    return `The first, with ${names(came)}; without ${names(left)}`;
  };
  return (
    <section class={answers.length <= MOST_ON_ONE_PAGE ? 'whole' : undefined}>
      <h2>The alternatives</h2>
      <p>
        {describeList(instance, listing)} {listing !== result && 'They come from a search of their own.'}
      </p>
      <table>
        <thead>
          <tr>
            <th class="number">Rank</th>
            <th>{instance.origin?.kind === 'fault-tree' ? 'Cut set' : 'Answer'}</th>
            <th class="number">{measureOf(instance)}</th>
            <th>Proven</th>
          </tr>
        </thead>
        <tbody>
          {answers.map((each, index) => (
            <tr>
              <td class="number">{grouped(index + 1)}</td>
              <td>{inWords(each)}</td>
              <td class="number">{costText(instance, each.cost)}</td>
              <td>{index < answersProven ? 'yes' : 'no'}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {commonItems(answers).map((list) => (
        <Items {...list} />
      ))}
    </section>
  );
}

function Bound({ instance, result, pins }: ReportProps) {
  if (!result.solution) return null;
  const needs = result.proof?.needs ?? [];
  return (
    <>
      <h2>{result.proof ? whyHeading(instance, result) : 'The bound'}</h2>
      <p>{describeProof(instance, result, pins.size > 0)}</p>
      {needs.length > 0 && (
        <ol>
          {needs.map((need) => {
            const { head, ways } = wordNeed(instance, need);
            return (
              <li>
                {head} {names(ways)}: <b>{costText(instance, need.cost)}</b>
              </li>
            );
          })}
        </ol>
      )}
    </>
  );
}
