import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, watch } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createApp } from '../../../scripts/testing/app';
import { run } from '../../../scripts/testing/command';
import { commandIn, installCommand } from './installed';
import { snapshot } from './run-cli';

const component = (attribute: string) =>
  `export const A = () => <p ${attribute} />;\n${'// text\n'.repeat(500)}`;
const OLD = component('className="p-4"');
const NEW = component('sz={{ p: 4 }}');
const NAMES = Array.from({ length: 600 }, (_, index) => `${index}.tsx`).sort();

/** Sends a signal as soon as the command has replaced its first file. */
async function interrupt(signal: NodeJS.Signals) {
  const installed = await installCommand();
  const app = createApp(installed, {
    ...Object.fromEntries(NAMES.map((name) => [`src/${name}`, OLD])),
    // Without one of its own, it would go by the stylesheet of another test's app in this workspace.
    'app.css': `@import 'tailwindcss';`,
  });
  const script = join(installed, 'node_modules/csszyx/dist/bin.js');
  const child = spawn(process.execPath, [script, 'migrate'], { cwd: app, stdio: 'ignore' });
  const watcher = watch(join(app, 'src')).once('change', () => child.kill(signal));
  await once(child, 'exit');
  watcher.close();
  return { app, command: commandIn(installed), texts: () => snapshot(join(app, 'src')) };
}

const allNew = Object.fromEntries(NAMES.map((name) => [name, NEW]));

test('a kill leaves each file old or new and none beside them, and the next run finishes', async () => {
  const { app, command, texts } = await interrupt('SIGKILL');
  expect(Object.keys(texts()).sort()).toEqual(NAMES);
  expect(Object.values(texts()).filter((text) => text !== OLD && text !== NEW)).toEqual([]);
  expect(Object.values(texts())).toContain(NEW);

  await run(command, ['migrate'], app);
  expect(texts()).toEqual(allNew);
  expect(readdirSync(join(app, '.csszyx'))).toEqual(['.gitignore', 'logs']);
});

test('Ctrl-C lets the writing finish', async () => {
  const { app, texts } = await interrupt('SIGINT');
  expect(texts()).toEqual(allNew);
  expect(readdirSync(join(app, '.csszyx'))).toEqual(['.gitignore', 'logs']);
});
