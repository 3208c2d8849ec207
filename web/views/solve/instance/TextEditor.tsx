import { standardKeymap } from '@codemirror/commands';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Annotation, Compartment, EditorState } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  lineNumbers,
  MatchDecorator,
  ViewPlugin,
  type ViewUpdate,
} from '@codemirror/view';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { call } from '../../../solver/index.ts';
import { editText, work, type Work } from '../../../state/work.ts';
import { useAsync } from '../../../ui/use-async.ts';

// Past this, parsing and storing the text at every pause would make typing lag.
const MOST_CHARACTERS = 1_000_000;

/** Marks a change that comes from the page, not from the keyboard. */
const fromPage = Annotation.define<true>();
const editable = new Compartment();

export function TextEditor() {
  const { instance, text: typed, textError } = work.value;
  const written = useAsync(
    () => (typed === undefined && instance ? call('write', instance, 'text') : undefined),
    [typed === undefined && instance],
  );
  const text = typed ?? (instance ? written.value : '');
  if (written.error) return <p class="warning">{written.error}</p>;
  if (text !== undefined && text.length > MOST_CHARACTERS) {
    return (
      <p class="hint">This instance is too large to edit here. Download it under Saved, and open it again.</p>
    );
  }
  return <CodeMirror text={text} error={textError} />;
}

/** While `text` is on its way, the old one stays but cannot be edited. */
function CodeMirror({ text, error }: { text: string | undefined; error: Work['textError'] }) {
  const parent = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>();
  useLayoutEffect(() => {
    const view = (editor.current = createEditor(parent.current!));
    return () => view.destroy();
  }, []);
  useLayoutEffect(() => {
    const view = editor.current!;
    const changes = text === undefined ? undefined : changeTo(view, text);
    const effects = editable.reconfigure(EditorState.readOnly.of(text === undefined));
    view.dispatch({ changes, effects, annotations: fromPage.of(true) });
  }, [text]);
  useEffect(() => {
    const view = editor.current!;
    view.dispatch(setDiagnostics(view.state, diagnostics(view, error)));
  }, [error]);
  return <div ref={parent} class="text-editor" />;
}

function createEditor(parent: HTMLElement): EditorView {
  const onUpdate = ({ docChanged, transactions, state }: ViewUpdate) => {
    if (docChanged && !transactions.some((each) => each.annotation(fromPage))) editText(state.doc.toString());
  };
  return new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      lintGutter(),
      highlighting,
      keymap.of(standardKeymap),
      editable.of([]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Instance text', tabindex: '0' }),
      EditorView.updateListener.of(onUpdate),
    ],
  });
}

/** Replaces only from the first difference on, so that an undo leaves the cursor near it. */
function changeTo(view: EditorView, text: string) {
  const [old, next] = [view.state.doc.toString(), view.state.toText(text).toString()];
  if (old === next) return undefined;
  let from = 0;
  while (old[from] === next[from]) from++;
  return { from, to: old.length, insert: next.slice(from) };
}

function diagnostics({ state: { doc } }: EditorView, error: Work['textError']): Diagnostic[] {
  if (!error?.line) return [];
  const { from, to } = doc.line(Math.min(error.line, doc.lines));
  return [{ from, to, severity: 'error', message: error.message }];
}

const COMMENT = Decoration.mark({ class: 'comment' });
const KEYWORD = Decoration.mark({ class: 'keyword' });

// Before a colon or an equals sign, "weight" is a name like any other.
const finder = new MatchDecorator({
  regexp: /^\s*#.*|(?<=^[^"]*\s)#.*|^\s*(weight(?:\s+set)?)(?=\s+[^\s:=])/gi,
  decoration: ([, keyword]) => (keyword ? KEYWORD : COMMENT),
});

const highlighting = ViewPlugin.define(
  (view) => ({
    marks: finder.createDeco(view),
    update(update: ViewUpdate) {
      this.marks = finder.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);
