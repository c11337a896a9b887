import type { EditorView } from '@codemirror/view';
import { useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Converter } from './converter';
import { replaceText } from './editor/extensions';
import { Workbench } from './editor/workbench';
import { TabPanel, Tabs } from './ui/tabs';

const TABS = ['Editor', 'From Tailwind'] as const;

export function App() {
  const [tab, setTab] = useState<(typeof TABS)[number]>('Editor');
  const editor = useRef<EditorView>(null);

  function openInEditor(sz: string) {
    // A hidden editor cannot take the focus.
    flushSync(() => setTab('Editor'));
    if (!editor.current) return;
    replaceText(editor.current, sz);
    editor.current.focus();
  }

  return (
    <div
      sz={{
        display: 'flex',
        flexDir: 'col',
        gap: 3,
        minH: 'dvh',
        p: 3,
        bg: 'page',
        color: 'ink',
        antialiased: true,
        lg: { h: 'dvh', minH: 160, px: 4, pb: 4 },
      }}
    >
      <header sz={{ display: 'flex', flexWrap: 'wrap', items: 'center', gapX: 5, gapY: 2 }}>
        <h1 sz={{ pl: 1, text: 'lg', tracking: 'tight' }}>
          <span sz={{ weight: 'bold', color: 'brand' }}>csszyx</span>{' '}
          <span sz={{ srOnly: true, sm: { notSrOnly: true } }}>playground</span>
        </h1>
        <Tabs label="Tool" names={TABS} selected={tab} onSelect={setTab} />
        <p sz={{ ml: 'auto', hidden: true, text: 'sm', color: 'muted', lg: { block: true } }}>
          The real compiler and Tailwind, running in this page.
        </p>
      </header>
      <main sz={{ display: 'flex', flexDir: 'col', flex: 1, minH: 0 }}>
        <TabPanel name="Editor" selected={tab}>
          <Workbench editor={editor} />
        </TabPanel>
        <TabPanel name="From Tailwind" selected={tab}>
          <Converter onOpen={openInEditor} />
        </TabPanel>
      </main>
    </div>
  );
}
