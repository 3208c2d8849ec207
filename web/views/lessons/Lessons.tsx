// The list of lessons, and the pages of one.
import './lessons.css';
import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { counted } from '#redblue';
import { followsLesson, staged } from '../../state/lesson.ts';
import { layout, lessonPanel, type LessonPlace } from '../../state/view.ts';
import { WithFormulas } from '../../steps/Formula.tsx';
import { FigureTable } from '../../steps/FigureTable.tsx';
import { useStepKeys } from '../../steps/step-keys.ts';
import { useAsync } from '../../ui/use-async.ts';
import type { Block, Lesson, Page } from './lesson.ts';
import { advance } from './remote.ts';
import { isOnStage, stagePage } from './stage-page.ts';
import { algorithm1 } from './texts/algorithm1.ts';
import { circuits } from './texts/circuits.ts';
import { constants } from './texts/constants.ts';
import { gap } from './texts/gap.ts';
import { learning } from './texts/learning.ts';
import { minKUnion } from './texts/min-k-union.ts';
import { redBlue } from './texts/red-blue.ts';
import { writePage } from './write-page.ts';

const LESSONS = [redBlue, algorithm1, constants, circuits, minKUnion, gap, learning];

const open = (place: LessonPlace) => void (lessonPanel.value = place);

export function Lessons({ place }: { place: LessonPlace }) {
  const lesson = LESSONS.find(({ id }) => id === place.lesson);
  return (
    <section class="lessons" aria-label="Lessons">
      {lesson ? <Reader lesson={lesson} place={place} /> : <Contents unknown={place.lesson !== undefined} />}
    </section>
  );
}

function Contents({ unknown }: { unknown: boolean }) {
  return (
    <div class="lesson-text stack">
      {unknown && (
        <p class="error" role="alert">
          The link names a lesson that this version does not have.
        </p>
      )}
      <h2>Lessons</h2>
      <p class="hint">Each one drives the picture beside it. Your own instances stay as they are.</p>
      <ol class="lesson-list">
        {LESSONS.map(({ id, title, summary, pages }, index) => (
          <li key={id}>
            <button onClick={() => open({ lesson: id, page: 0 })}>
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
    </div>
  );
}

function Reader({ lesson, place }: { lesson: Lesson; place: LessonPlace }) {
  const { id, title, pages } = lesson;
  const page = Math.min(place.page, pages.length - 1);
  const current = pages[page]!;
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];
  const isLast = page + 1 === pages.length;
  const onward = () => open(isLast ? { lesson: next?.id, page: 0 } : { lesson: id, page: page + 1 });
  useEffect(() => {
    if (!place.away && staged.value?.place !== place) void stagePage(lesson, page, place);
  }, [place]);

  const text = useRef<HTMLDivElement>(null);
  const press = async (direction: 1 | -1) => {
    if (!(await advance(lesson, page, text.current!, direction)) || lessonPanel.value !== place) return;
    if (direction > 0) onward();
    else if (page > 0) open({ lesson: id, page: page - 1, step: 'end' });
  };
  return (
    <>
      {layout.value === 'presenter' && <Remote onPress={press} />}
      <div class="lesson-heading heading-row">
        <p class="hint">
          {title} · {page + 1}&nbsp;of&nbsp;{pages.length}
        </p>
        <button class="quiet" onClick={() => open({ page: 0 })}>
          All lessons
        </button>
      </div>
      <Text key={`${id} ${page}`} page={current} box={text} onReturn={() => open({ lesson: id, page })} />
      <div class="lesson-pager">
        <button disabled={page === 0} onClick={() => open({ lesson: id, page: page - 1 })}>
          Previous page
        </button>
        <button class="primary" onClick={onward}>
          {!isLast ? 'Next page' : next ? 'Next lesson' : 'Finish'}
        </button>
      </div>
    </>
  );
}

function Remote({ onPress }: { onPress(direction: 1 | -1): void }) {
  useStepKeys(onPress, { remote: true, leads: true });
  return null;
}

function Text({ page, box, onReturn }: { page: Page; box: RefObject<HTMLDivElement>; onReturn(): void }) {
  const { value, error } = useAsync(() => writePage(page), [lessonPanel.value]);
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);
  const settled = value !== undefined || error !== undefined;
  return (
    <div
      class="lesson-text stack"
      ref={box}
      role="group"
      aria-label="This page"
      tabIndex={0}
      aria-busy={!settled}
    >
      <h2 ref={heading} tabIndex={-1}>
        {page.title}
      </h2>
      {!settled && <p class="hint">Computing…</p>}
      {error && (
        <p class="error" role="alert">
          This page could not be computed: {error}.
        </p>
      )}
      {settled && !followsLesson.value && <button onClick={onReturn}>Show this page’s example</button>}
      {value?.blocks.map((block) => !isOnStage(block) && <Part block={block} />)}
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
  if ('figure' in block) return block.figure;
  return (
    <details class="lesson-question">
      <summary>
        <WithFormulas text={block.question} />
      </summary>
      <p>
        <WithFormulas text={block.answer} />
      </p>
    </details>
  );
}
