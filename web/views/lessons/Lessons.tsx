// The list of lessons, and the pages of one.
import './lessons.css';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '#redblue';
import { WithFormulas } from '../../steps/Formula.tsx';
import { FigureTable } from '../../steps/FigureTable.tsx';
import { useAsync } from '../../ui/use-async.ts';
import type { Block, Lesson, Page } from './lesson.ts';
import { isOnStage, stagePage } from './stage-page.ts';
import { algorithm1 } from './texts/algorithm1.ts';
import { circuits } from './texts/circuits.ts';
import { constants } from './texts/constants.ts';
import { gap } from './texts/gap.ts';
import { learning } from './texts/learning.ts';
import { minKUnion } from './texts/min-k-union.ts';
import { redBlue } from './texts/red-blue.ts';

export interface LessonsProps {
  lesson: string | undefined;
  /** Counted from 0. */
  page: number;
  onNavigate(lesson: string | undefined, page: number): void;
}

const LESSONS = [redBlue, algorithm1, constants, circuits, minKUnion, gap, learning];

export function Lessons({ lesson: id, page, onNavigate }: LessonsProps) {
  const lesson = LESSONS.find((candidate) => candidate.id === id);
  return (
    <section class="lessons stack" aria-label="Lessons">
      {!lesson && id !== undefined && (
        <p class="error" role="alert">
          The link names a lesson that this version does not have.
        </p>
      )}
      {lesson ? (
        <Reader lesson={lesson} page={Math.min(page, lesson.pages.length - 1)} onNavigate={onNavigate} />
      ) : (
        <Contents onNavigate={onNavigate} />
      )}
    </section>
  );
}

function Contents({ onNavigate }: Pick<LessonsProps, 'onNavigate'>) {
  return (
    <>
      <h2>Lessons</h2>
      <p class="hint">Each one drives the picture beside it. Your own instances stay as they are.</p>
      <ol class="lesson-list">
        {LESSONS.map(({ id, title, summary, pages }, index) => (
          <li key={id}>
            <button onClick={() => onNavigate(id, 0)}>
              <strong>
                {index + 1}. {title}
              </strong>
              <span class="hint">
                {summary} {counted(pages.length, 'page')}.
              </span>
            </button>
          </li>
        ))}
      </ol>
    </>
  );
}

function Reader({ lesson, page, onNavigate }: Omit<LessonsProps, 'lesson'> & { lesson: Lesson }) {
  const { id, title, pages } = lesson;
  const current = pages[page]!;
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), [current]);
  return (
    <>
      <div class="heading-row">
        <p class="hint">
          {title} · {page + 1}&nbsp;of&nbsp;{pages.length}
        </p>
        <button class="quiet" onClick={() => onNavigate(undefined, 0)}>
          All lessons
        </button>
      </div>
      <h2 ref={heading} tabIndex={-1}>
        {current.title}
      </h2>
      <Text key={`${id} ${page}`} page={current} />
      <div class="lesson-pager">
        <button disabled={page === 0} onClick={() => onNavigate(id, page - 1)}>
          Previous page
        </button>
        {page + 1 < pages.length ? (
          <button class="primary" onClick={() => onNavigate(id, page + 1)}>
            Next page
          </button>
        ) : (
          <button class="primary" onClick={() => onNavigate(next?.id, 0)}>
            {next ? 'Next lesson' : 'Finish'}
          </button>
        )}
      </div>
    </>
  );
}

function Text({ page }: { page: Page }) {
  const [attempt, setAttempt] = useState(0);
  const life = useMemo(() => ({ over: false }), []);
  useLayoutEffect(() => () => void (life.over = true), []);
  // Staging changes the page's state, which must not happen while this component renders.
  const { value, error } = useAsync(
    () => Promise.resolve().then(async () => ({ blocks: await stagePage(page, () => !life.over) })),
    [attempt],
  );
  const settled = value !== undefined || error !== undefined;
  const isAway = !isOnStage(page.exhibit) || !value?.blocks;
  return (
    <div class="lesson-text stack" aria-busy={!settled}>
      {!settled && <p class="hint">Computing…</p>}
      {error && (
        <p class="error" role="alert">
          This page could not be computed: {error}.
        </p>
      )}
      {value?.blocks?.map((block) => (
        <Part block={block} />
      ))}
      {settled && isAway && <button onClick={() => setAttempt(attempt + 1)}>Show this page’s example</button>}
    </div>
  );
}

function Part({ block }: { block: Block }) {
  if (typeof block === 'string') {
    return (
      <p>
        <WithFormulas text={block} />
      </p>
    );
  }
  if ('rows' in block) return <FigureTable table={block} />;
  return (
    <details class="lesson-question">
      <summary>
        <WithFormulas text={block.question} />
      </summary>
      <WithFormulas text={block.answer} />
    </details>
  );
}
