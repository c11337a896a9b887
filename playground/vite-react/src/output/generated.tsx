import { useState } from 'react';
import type { Output } from '../../engine/api';
import { languageOf } from '../../engine/language';
import { Code } from '../editor/code';
import { Panel } from '../ui/panel';
import { TabPanel, Tabs } from '../ui/tabs';

/** What a build would ship. */
export function Generated({ css, compiled }: Pick<Output, 'css' | 'compiled'>) {
  const [tab, setTab] = useState('CSS');
  return (
    <Panel
      title="Build output"
      heading={<Tabs label="Output" names={['CSS', 'Compiled']} selected={tab} onSelect={setTab} />}
      sz={{ h: 72, sm: { h: 'auto' } }}
    >
      <TabPanel name="CSS" selected={tab}>
        <Code label="Generated CSS" value={css} language="css" />
      </TabPanel>
      <TabPanel name="Compiled" selected={tab}>
        <Code label="Compiled code" value={compiled} language={languageOf(compiled)} />
      </TabPanel>
    </Panel>
  );
}
