import { placeholder } from '@codemirror/view';
import { useState } from 'react';
import { languageOf } from '../engine/language';
import { Code } from './editor/code';
import { editing } from './editor/extensions';
import { engine, useAnswer } from './engine';
import { Panel } from './ui/panel';
import { Sentence } from './ui/sentence';
import { control, sides } from './ui/styles';

const SAMPLE = `<a className="flex items-center gap-2 rounded-full bg-emerald-500/15 px-4 py-2 text-emerald-800 hover:bg-emerald-500/25 dark:text-emerald-300">
  <span className="size-2 rounded-full bg-current" />
  All systems go
</a>
`;

const PASTING = [editing, placeholder('flex items-center gap-2 md:p-4')];

const convert = (text: string) => engine.convert(text);

/** Pasted Tailwind, beside the same in sz. */
export function Converter({ onOpen }: { readonly onOpen: (sz: string) => void }) {
  const [text, setText] = useState(SAMPLE);
  const { value, error } = useAnswer(convert, text);
  const { sz = '', summary = error ?? 'Loading the compiler…', notes = [] } = value ?? {};

  const open = (
    <button
      type="button"
      disabled={!sz}
      onClick={() => onOpen(sz)}
      sz={[
        control,
        { px: 3, borderColor: 'brand', bg: 'brand', color: 'panel' },
        { hover: { bg: { color: 'brand', op: 85 } }, disabled: { opacity: 40, cursor: 'default' } },
      ]}
    >
      Open in the editor
    </button>
  );

  return (
    <div sz={sides}>
      <Panel title="Tailwind" badge="Paste classes, HTML or JSX" sz={{ h: 64, lg: { h: 'auto' } }}>
        <Code
          label="Tailwind to convert"
          value={text}
          language={text.includes('<') ? languageOf(text) : 'text'}
          onChange={setText}
          extensions={PASTING}
        />
      </Panel>
      <Panel title="As sz" tools={open} sz={{ h: 120, lg: { h: 'auto' } }}>
        <Code label="Converted sz" value={sz} language={languageOf(sz)} />
        <div
          role="status"
          sz={{
            maxH: '2/5',
            overflowY: 'auto',
            borderT: true,
            borderColor: 'line',
            p: 3,
            text: 'sm',
          }}
        >
          <p sz={{ weight: 'medium' }}>{summary}</p>
          {notes.map((note) => (
            <p key={note} sz={{ mt: 1, color: 'muted', wrap: 'anywhere' }}>
              <Sentence text={note} />
            </p>
          ))}
        </div>
      </Panel>
    </div>
  );
}
