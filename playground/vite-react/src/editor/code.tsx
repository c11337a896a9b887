import { cssLanguage } from '@codemirror/lang-css';
import { htmlLanguage } from '@codemirror/lang-html';
import { tsxLanguage } from '@codemirror/lang-javascript';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { useEffect, useEffectEvent, useImperativeHandle, useRef, useState, type Ref } from 'react';
import type { Language } from '../../engine/language';
import { theme } from './theme';

const GRAMMARS = {
  jsx: tsxLanguage,
  // As a script, a bare object would be a block of labels.
  object: tsxLanguage.configure({ top: 'SingleExpression' }),
  html: htmlLanguage,
  css: cssLanguage,
  text: [],
};

const grammar = new Compartment();

const READ_ONLY = [
  EditorState.readOnly.of(true),
  EditorView.editable.of(false),
  // So that the keyboard can scroll it.
  EditorView.contentAttributes.of({ tabindex: '0' }),
];

interface CodeProps {
  readonly label: string;
  readonly value: string;
  readonly language: Language | 'css' | 'text';
  /** Without it, the code is read-only. */
  readonly onChange?: (value: string) => void;
  /** Read once. */
  readonly extensions?: Extension;
  readonly ref?: Ref<EditorView>;
}

export function Code({ label, value, language, onChange, extensions = [], ref }: CodeProps) {
  const parent = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<EditorView>();
  const report = useEffectEvent((text: string) => onChange?.(text));
  const create = useEffectEvent(
    () =>
      new EditorView({
        parent: parent.current ?? undefined,
        doc: value,
        extensions: [
          theme,
          EditorView.lineWrapping,
          grammar.of([]),
          EditorView.contentAttributes.of({ 'aria-label': label }),
          EditorView.updateListener.of(({ docChanged, state }) => {
            if (docChanged) report(state.doc.toString());
          }),
          onChange ? [] : READ_ONLY,
          extensions,
        ],
      }),
  );

  useEffect(() => {
    const created = create();
    setView(created);
    return () => created.destroy();
  }, []);

  useEffect(() => {
    view?.dispatch({ effects: grammar.reconfigure(GRAMMARS[language]) });
  }, [view, language]);

  // An editable text changes through its view, so a render that lags cannot take a key back.
  const shown = onChange ? undefined : value;
  useEffect(() => {
    if (view && shown !== undefined) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: shown } });
    }
  }, [view, shown]);

  useImperativeHandle(ref, () => view as EditorView, [view]);

  return <div ref={parent} sz={{ display: 'flex', flexDir: 'col', flex: 1, minH: 0 }} />;
}
