import { fork, type ChildProcess } from 'node:child_process';
import type { MessagePort } from 'node:worker_threads';
import { ENVELOPE, WORKER_FLAG, type Call, type RelayRole, type Reply } from './protocol';

const STDERR = 2;

/** Hands the host's calls to the worker process one at a time, and replaces one that stops. */
export function runRelay(host: MessagePort, { path, timeout, replies, signal }: RelayRole): void {
  let worker: ChildProcess | undefined;
  let settle: ((reply: Reply) => void) | undefined;

  function stop(child: ChildProcess, reason: string, isTimeout = false): void {
    if (child !== worker) return;
    worker = undefined;
    child.kill('SIGKILL');
    settle?.({ kind: 'stopped', reason, isTimeout });
  }

  function start(): ChildProcess {
    const child = fork(path, [WORKER_FLAG, String(process.pid)], {
      execArgv: [],
      // In an editor, the executable is Electron.
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      serialization: 'advanced',
      // The host's standard output may be a protocol, or a report that something parses.
      stdio: ['ignore', STDERR, STDERR, 'ipc'],
    });
    child.on('message', (message: Partial<Record<typeof ENVELOPE, Reply>> | null) => {
      const reply = message?.[ENVELOPE];
      if (reply?.kind === 'stopped') stop(child, reply.reason);
      else if (reply && child === worker) settle?.(reply);
    });
    child.on('error', (error) => stop(child, `failed (${error.message})`));
    child.on('close', (code, killedBy) =>
      stop(child, killedBy ? `was ended by ${killedBy}` : `exited with code ${code}`),
    );
    return child;
  }

  async function ask(request: unknown): Promise<Reply> {
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise<Reply>((resolve) => {
        settle = resolve;
        const child = (worker ??= start());
        timer = setTimeout(stop, timeout, child, `gave no answer in ${timeout / 1000} s`, true);
        child.send({ request });
      });
    } catch (error) {
      return { kind: 'stopped', reason: `could not start (${String(error)})`, isTimeout: false };
    } finally {
      clearTimeout(timer);
      settle = undefined;
    }
  }

  let queue = Promise.resolve();
  host.on('message', ({ request, port }: Call) => {
    queue = queue.then(async () => {
      (port ?? replies).postMessage(await ask(request));
      if (port) return;
      Atomics.add(signal, 0, 1);
      Atomics.notify(signal, 0);
    });
  });
}
