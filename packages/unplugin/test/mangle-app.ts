import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../../../scripts/testing/app';

export const MANGLE = { production: { mangle: true } };

export const POLICY = `<meta http-equiv="Content-Security-Policy" content="script-src 'self'" />`;

export interface MapFile {
  readonly version: number;
  readonly renamed: Record<string, string>;
  readonly doubled: string[];
  readonly kept: Record<string, string>;
}

export function readMap(root: string): MapFile {
  return JSON.parse(readFileSync(join(root, '.csszyx/mangle-map.json'), 'utf8')) as MapFile;
}

/** An `App` in which every kind of outside code depends on a class that `sz` also gives. */
export const TRAPS: Files = {
  'src/app.css': `@import 'tailwindcss';
    @source '../node_modules/sourced';
    @source inline('m-{7,9}');
    @custom-variant dark (&:where(.dark *));
    @custom-variant unrounded (&:not([class^='rounded']));
    .card > .italic { color: red; }`,
  'src/app.tsx': `import { _sz } from 'csszyx';
    import { cloneElement, useEffect } from 'react';
    import { twMerge } from 'tailwind-merge';
    import { decorate } from 'vendor';
    import 'vendor/style.css';

    const Own = ({ className, id }) => <p id={id} sz={[{ pt: 1 }, className]} />;
    const Foreign = ({ className }) => <p id="foreign" className={twMerge('pb-3', className)} />;
    const Slot = ({ children }) =>
      cloneElement(children, { className: twMerge(children.props.className, 'pl-1') });

    export function App() {
      useEffect(() => {
        const find = (id) => document.getElementById(id);
        find('string').style.position = 'fixed';
        find('inner').closest('.hidden').dataset.found = 'yes';
        find('added').classList.add('hidden');
        find('removed').classList.remove(_sz({ opacity: 25 }));
        decorate(find('decorated'));
        document.body.dataset.ready = 'yes';
      }, []);
      return (
        <main sz={{ p: 4 }}>
          {[1, 2].map((key) => <p key={key} sz={{ p: 4, m: 2 }} />)}
          <p id="plain" sz={{ p: 4, m: 2, md: { w: '1/2' }, before: { content: '"."' } }} />
          <p id="string" sz={{ position: 'fixed' }} />
          <p id="parts" sz="p-1 p-1.5 bg-black bg-black/20" />
          <Own id="own" sz={{ pt: 2 }} />
          <Foreign sz={{ pb: 2 }} />
          <Slot><p id="slotted" sz={{ pl: 9 }} /></Slot>
          <p sz={{ pt: 1, pb: 2, pl: 9 }} />
          ${'<p sz={{ pt: 2 }} />'.repeat(8)}
          <div id="outer" sz={{ hidden: true }}><p id="inner" /></div>
          <p id="added" />
          <p id="removed" sz={{ opacity: 25 }} />
          <p id="decorated" sz={{ mt: 11 }} />
          <p sz={{ mb: 11, m: 7, ml: 13, mr: 13 }} />
          <p sz="[&_i:not([class*='h-'])]:h-4"><i id="opted-out" sz="inline-block h-8" /></p>
          <p id="unrounded" sz="rounded-lg unrounded:pr-5" />
          <div id="row" sz="group/row"><p id="cell" sz="group-hover/row:underline">text</p></div>
          <div sz="dark"><p id="dark" sz={{ dark: { pr: 6 } }} /></div>
          <div className="card"><p id="carded" sz="italic" /></div>
          <div sz="[&_.uppercase]:pr-7"><p id="selected" sz="uppercase" /></div>
        </main>
      );
    }`,
  'notes/page.php': '<p class="ml-13">',
  'node_modules/sourced/index.js': `export const look = 'mr-13';`,
  'node_modules/vendor/package.json': '{ "name": "vendor", "type": "module", "main": "index.js" }',
  'node_modules/vendor/index.js': `export * from './decorate.js';`,
  'node_modules/vendor/decorate.js': `export const decorate = (z) => z.classList.add('x', 'mb-11');`,
  'node_modules/vendor/style.css': '.Y { outline: 1px solid; } .a { top: 1px; }',
};
