import type { EditorView } from '@codemirror/view';
import { useEffect, useState, type RefObject } from 'react';
import { languageOf } from '../../engine/language';
import { engine, useAnswer } from '../engine';
import { Classes } from '../output/classes';
import { Diagnostics } from '../output/diagnostics';
import { Generated } from '../output/generated';
import { Preview } from '../output/preview';
import { Panel } from '../ui/panel';
import { control, label, sides } from '../ui/styles';
import { Code } from './code';
import { EXAMPLES } from './examples';
import { replaceText, reveal, szEditing, underline } from './extensions';

const LANGUAGE_NAMES = { jsx: 'JSX', html: 'HTML', object: 'Object' };

const analyze = (source: string) => engine.analyze(source);

/** The editor, beside all that comes of its text. */
export function Workbench({ editor }: { readonly editor: RefObject<EditorView | null> }) {
  const [source, setSource] = useState(EXAMPLES.Card);
  const { value: analysis, error } = useAnswer(analyze, source);
  // Code does not parse for most of the time that it is typed, so the last output stays.
  const [output, setOutput] = useState(analysis?.output);
  if (analysis?.output && analysis.output !== output) setOutput(analysis.output);
  const language = languageOf(source);
  const example = Object.entries(EXAMPLES).find(([, text]) => text === source);

  useEffect(() => {
    const view = editor.current;
    if (view && view.state.doc.toString() === analysis?.source) underline(view, analysis.problems);
  }, [editor, analysis]);

  const examples = (
    <label sz={label}>
      Example
      <select
        value={example?.[1] ?? ''}
        onChange={({ target }) => editor.current && replaceText(editor.current, target.value)}
        sz={control}
      >
        {!example && <option value="">Your own</option>}
        {Object.entries(EXAMPLES).map(([name, text]) => (
          <option key={name} value={text}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );

  return (
    <div sz={sides}>
      <Panel
        title="sz"
        badge={LANGUAGE_NAMES[language]}
        tools={examples}
        sz={{ h: 96, lg: { h: 'auto' } }}
      >
        <Code
          ref={editor}
          label="sz source"
          value={source}
          language={language}
          onChange={setSource}
          extensions={szEditing}
        />
      </Panel>
      <div sz={{ display: 'flex', flexDir: 'col', gap: 3, minH: 0 }}>
        <Preview picture={output?.picture} isStale={!!output && output !== analysis?.output} />
        <Diagnostics
          problems={analysis?.problems}
          error={error}
          onPick={(problem) => editor.current && reveal(editor.current, problem)}
        />
        <div
          sz={{
            display: 'grid',
            gridCols: 1,
            gap: 3,
            minH: 0,
            sm: { h: 72, gridCols: 'minmax(0,5fr) minmax(0,6fr)', gridRows: 1 },
            lg: { h: 'auto', flex: 3 },
          }}
        >
          <Classes classes={output?.classes ?? []} />
          <Generated css={output?.css ?? ''} compiled={output?.compiled ?? ''} />
        </div>
      </div>
    </div>
  );
}
