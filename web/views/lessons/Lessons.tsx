// The list of lessons, and the pages of one.
import './lessons.css';
import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { counted } from '#redblue';
import { followsLesson, staged } from '../../state/lesson.ts';
import { takeTurn } from '../../state/present.ts';
import { layout, lessonPanel, type LessonPlace } from '../../state/view.ts';
import { exploring } from '../../steps/lp/exploring.ts';
import { useStepKeys } from '../../steps/step-keys.ts';
import { useAsync } from '../../ui/use-async.ts';
import { linksBeingRead } from '../solve/share/open-link.ts';
import { LESSONS, locate } from './contents.ts';
import type { Lesson, Page } from './lesson.ts';
import { Part } from './Part.tsx';
import { advance } from './remote.ts';
import { isOnStage, stagePage } from './stage-page.ts';
import { useSymbols } from './Symbols.tsx';
import { writePage } from './write-page.ts';

function open(place: LessonPlace): void {
  // Its page is staged only once it is drawn, but it is asked for now.
  if (place.lesson) takeTurn();
  lessonPanel.value = place;
}

const placeOf = ({ id, pages }: Lesson, index = 0): LessonPlace => ({ lesson: id, page: pages[index]!.id });

export function Lessons({ place }: { place: LessonPlace }) {
  const found = locate(place);
  return (
    <section class="lessons" aria-label="Lessons">
      {found ? <Reader {...found} place={place} /> : <Contents unknown={place.lesson !== undefined} />}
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
        {LESSONS.map((lesson, index) => (
          <li key={lesson.id}>
            <button onClick={() => open(placeOf(lesson))}>
              <strong>
                {index + 1}. {lesson.title}
              </strong>
              <span class="hint">
                {lesson.summary} {counted(lesson.pages.length, 'page')}.
              </span>
            </button>
          </li>
        ))}
      </ol>
    </div>
  );
}

function Reader({ lesson, page, place }: { lesson: Lesson; page: number; place: LessonPlace }) {
  const { id, title, pages } = lesson;
  const current = pages[page]!;
  const next = LESSONS[LESSONS.indexOf(lesson) + 1];
  const isLast = page + 1 === pages.length;
  const onward = () => open(!isLast ? placeOf(lesson, page + 1) : next ? placeOf(next) : { page: 0 });
  useEffect(() => {
    // Staging would take the turn of a link that is about to replace this page.
    if (linksBeingRead.value > 0 || place.away || staged.value?.place === place) return;
    void stagePage(lesson, page, place);
  }, [place, linksBeingRead.value]);
  useEffect(() => () => void (exploring.value = undefined), []);

  const text = useRef<HTMLDivElement>(null);
  const symbols = useSymbols(lesson.symbols, current, text);
  const press = async (direction: 1 | -1) => {
    if (!(await advance(lesson, page, text.current!, direction)) || lessonPanel.value !== place) return;
    if (direction > 0) onward();
    else if (page > 0) open({ ...placeOf(lesson, page - 1), step: 'end' });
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
      <Text key={`${id} ${page}`} page={current} box={text} onReturn={() => open(placeOf(lesson, page))} />
      {symbols.panel}
      <div class="lesson-pager">
        <button disabled={page === 0} onClick={() => open(placeOf(lesson, page - 1))}>
          Previous page
        </button>
        {symbols.button}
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
      data-deep={page.exhibit.isDeep === true && followsLesson.value}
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
