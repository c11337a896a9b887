// Arguments: the folder of an app, and its flavour. It plays the page: it asks a real dev server for
// every module, and after each edit fetches the updates that the server announces.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServer, type HotPayload, type Update } from 'vite';
import { cpuTime } from '../lib/cpu-time';

const EDITS = 11;
/** Longer than the watcher's throttle and the plugin's delayed check, whose CPU time counts. */
const QUIET_MS = 400;

const [root = '', flavour] = process.argv.slice(2);
const server = await createServer({
  root,
  cacheDir: join(root, '.vite'),
  logLevel: 'error',
  server: { port: 0 },
});
await server.listen();
const { client } = server.environments;

const urls = new Set(['/src/main.tsx']);
for (const url of urls) {
  await client.transformRequest(url);
  const node = await client.moduleGraph.getModuleByUrl(url);
  if (url.endsWith('.css')) continue;
  for (const each of node?.importedModules ?? []) if (/^\/src\//.test(each.url)) urls.add(each.url);
}
await client.waitForRequestsIdle();

let onUpdates: (updates: Update[]) => void = () => undefined;
client.hot.send = (payload: HotPayload | string): void => {
  if (typeof payload === 'string' || payload.type === 'custom') return;
  if (payload.type !== 'update') throw new Error(`Expected a hot update, and got ${payload.type}.`);
  onUpdates(payload.updates);
};

const file = join(root, 'src/view-0.tsx');
const original = readFileSync(file, 'utf8');

/** Gives a component one more element, with this margin, and waits until the page could show it. */
async function edit(margin: number, isNew: boolean): Promise<{ wall: number; cpu: number }> {
  const style = flavour === 'plain' ? `className="mt-${margin}"` : `sz={{ mt: ${margin} }}`;
  const updates = new Promise<Update[]>((resolve) => (onUpdates = resolve));
  const start = { wall: performance.now(), cpu: cpuTime() };
  writeFileSync(file, original.replace('</section>', `<hr ${style} /></section>`));
  const fetched = await Promise.all(
    (await updates).map(async ({ acceptedPath }) => {
      const response = await fetch(new URL(acceptedPath, server.resolvedUrls?.local[0]));
      return response.text();
    }),
  );
  const wall = performance.now() - start.wall;
  for (const wanted of [`"mt-${margin}"`, ...(isNew ? [`.mt-${margin} `] : [])]) {
    if (!fetched.some((text) => text.includes(wanted))) throw new Error(`No update had ${wanted}.`);
  }
  await sleep(QUIET_MS);
  return { wall, cpu: cpuTime() - start.cpu };
}

async function medianOf(isNew: boolean): Promise<{ wall: number; cpu: number }> {
  const samples: { wall: number; cpu: number }[] = [];
  for (let index = 0; index < EDITS; index++) {
    samples.push(await edit(isNew ? 100 + index : 1 + (index % 2), isNew));
  }
  const median = (figure: 'wall' | 'cpu'): number =>
    samples.map((each) => each[figure]).sort((a, b) => a - b)[EDITS >> 1] ?? NaN;
  return { wall: median('wall'), cpu: median('cpu') };
}

await sleep(2000);
const [fresh, known] = [await medianOf(true), await medianOf(false)];
await server.close();
console.log(
  JSON.stringify({
    newWall: fresh.wall,
    newCpu: fresh.cpu,
    knownWall: known.wall,
    knownCpu: known.cpu,
  }),
);
