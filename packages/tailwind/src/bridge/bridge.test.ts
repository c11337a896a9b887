import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { createBridge, WorkerStopped } from '../bridge';

const folder = mkdtempSync(join(tmpdir(), 'csszyx-bridge-'));
afterAll(() => rmSync(folder, { recursive: true }));

buildSync({
  entryPoints: [join(import.meta.dirname, '../bridge.ts')],
  outfile: join(folder, 'bridge.mjs'),
  bundle: true,
  format: 'esm',
  platform: 'node',
});

// It runs each request as code, as the real one runs a project's config.
const worker = join(folder, 'worker.mjs');
writeFileSync(
  worker,
  `import fs from 'node:fs';
import { serveBridge } from './bridge.mjs';
serveBridge(async () => async (code) => eval(code));`,
);

function hostArguments(code: string): string[] {
  const host = join(folder, 'host.mjs');
  const start = `import { createBridge } from './bridge.mjs';
const bridge = createBridge(${JSON.stringify(worker)}, 20000);`;
  writeFileSync(host, start + code);
  return [host];
}

const bridge = createBridge<string, unknown>(worker, 20_000);

test('waits for an answer, from a worker that keeps its state', async () => {
  expect(bridge.call('new Promise((done) => setTimeout(done, 5, (process.n = 1)))')).toBe(1);
  const later = bridge.callInBackground('++process.n');
  expect(bridge.call('process.send("stray"), new Set([++process.n])')).toEqual(new Set([3]));
  expect(await later).toBe(2);
});

test('throws what the worker throws, and keeps the worker', () => {
  const id = bridge.call('process.pid');
  expect(() => bridge.call('throw Object.assign(new Error("no"), { cause() {} })')).toThrow('no');
  expect(() => bridge.call('() => {}')).toThrow('could not be cloned');
  expect(bridge.call('process.pid')).toBe(id);
});

test.each([
  ['process.exit(0)', 'exited with code 0'],
  ['process.kill(process.pid, "SIGKILL")', 'was ended by SIGKILL'],
  ['new Promise(() => {})', 'waits for a promise that never settles'],
  ['new Promise(() => setTimeout(() => { throw new Error("late") }))', 'crashed (Error: late)'],
])('says what became of a worker that runs %s, and recovers', (code, reason) => {
  expect(() => bridge.call(code)).toThrow(new WorkerStopped(reason, false));
  expect(bridge.call('1 + 1')).toBe(2);
});

test('gives up on a worker that hangs', () => {
  expect(() => createBridge(worker, 200).call('for (;;);')).toThrow(
    new WorkerStopped('gave no answer in 0.2 s', true),
  );
});

test('starts nothing before the first call, and then names a missing file', () => {
  const missing = createBridge(join(folder, 'missing.mjs'), 1000);
  expect(() => missing.call('')).toThrow(/cannot start without .*missing\.mjs/);
});

test("keeps what the worker prints off the host's standard output, and lets the host end", () => {
  const code = 'console.log("one"), fs.writeSync(1, "two"), setInterval(() => {}, 100), 7';
  const host = hostArguments(`console.log(bridge.call('${code}'));`);
  const { stdout, stderr, status } = spawnSync(process.execPath, host, { encoding: 'utf8' });
  expect({ stdout, stderr, status }).toEqual({ stdout: '7\n', stderr: 'one\ntwo', status: 0 });
});

test('leaves no worker behind when the host is killed during a hang', async () => {
  const code = `bridge.call('fs.writeSync(2, "looping"); for (;;);');`;
  const host = spawn(process.execPath, hostArguments(code));
  await once(host.stderr, 'data');
  host.kill('SIGKILL');
  // The worker holds the same pipe, which closes only once it has gone too.
  expect(await once(host, 'close')).toEqual([null, 'SIGKILL']);
});

test.skipIf(process.platform === 'win32')('nor when nobody reaps the killed host', async () => {
  const loop = `process.kill(process.ppid, "SIGKILL"); for (;;);`;
  const [host = ''] = hostArguments(`bridge.call('${loop}');`);
  // `sleep` becomes the host's parent, and holds no pipe.
  const script = '"$0" "$1" & exec sleep 60 2>&-';
  const parent = spawn('sh', ['-c', script, process.execPath, host]);
  await once(parent.stderr.resume(), 'end');
  expect(parent.exitCode).toBeNull();
  parent.kill();
});
