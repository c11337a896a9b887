import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  pickedCompletion,
  type Completion,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, isolateHistory } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { Completions, Problem, Span } from '../../engine/api';
import { engine } from '../engine';

/** Nothing here takes the Tab key, so it always leaves the editor. */
export const editing = [history(), keymap.of([...defaultKeymap, ...historyKeymap])];

const completeSz: CompletionSource = async (context) => {
  if (!context.explicit && !context.matchBefore(/[\w@-]$/)) return null;
  const found = await engine.complete(context.state.doc.toString(), context.pos);
  if (!found) return null;
  const options = found.items.map((item, index) => ({
    ...optionOf(item, found),
    // Among equal matches, the engine's order: `rose-50` before `rose-100`.
    sortText: String(index).padStart(5, '0'),
  }));
  return { from: found.start, options };
};

function optionOf(item: Completions['items'][number], span: Span): Completion {
  const { label, detail, text, snippet = `${text}$0` } = item;
  return {
    label,
    detail,
    apply(view, completion, from, to) {
      const rest = /^[\w./%-]*/.exec(view.state.sliceDoc(to, Math.max(to, span.end)))?.[0] ?? '';
      view.dispatch({
        changes: { from, to: to + rest.length, insert: snippet.replace('$0', '') },
        selection: { anchor: from + snippet.indexOf('$0') },
        annotations: pickedCompletion.of(completion),
        userEvent: 'input.complete',
      });
    },
  };
}

export const szEditing = [
  keymap.of(closeBracketsKeymap),
  editing,
  lineNumbers(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  autocompletion({ override: [completeSz], icons: false }),
];

/** As one step of the history, so that the old text is one undo away. */
export function replaceText(view: EditorView, text: string): void {
  view.dispatch({
    changes: { from: 0, to: view.state.doc.length, insert: text },
    selection: { anchor: 0 },
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  });
}

export function underline(view: EditorView, problems: readonly Problem[]): void {
  const marks = problems.map(({ start, end, severity, message, help }) => ({
    from: start,
    to: end,
    severity: severity === 'warn' ? ('warning' as const) : severity,
    message: `${message} ${help}`,
  }));
  view.dispatch(setDiagnostics(view.state, marks));
}

export function reveal(view: EditorView, { start, end }: Span): void {
  const { length } = view.state.doc;
  const [anchor, head] = [Math.min(start, length), Math.min(end, length)];
  view.focus();
  view.dispatch({
    selection: { anchor, head },
    effects: EditorView.scrollIntoView(anchor, { yMargin: 60, xMargin: 60 }),
  });
}
