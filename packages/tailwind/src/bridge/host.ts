import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { findUp } from '../find-up';
import { WorkerStopped, type Call, type Line, type Reply, type Role } from './protocol';

/** Both throw what the worker's function throws, or a `WorkerStopped`. Calls run one at a time. */
export interface Bridge<Request, Answer> {
  /** Blocks until the answer is there. */
  call(request: Request): Answer;
  /** Neither blocks the host nor keeps it alive. */
  callInBackground(request: Request): Promise<Answer>;
}

interface Relay extends Line {
  readonly thread: Worker;
}

/** How long the relay may be late with its own report of a timeout. */
const GRACE_MS = 10_000;

/** The built file of an entry of whichever package bundles this module. */
export function builtWorker(name: string): string {
  const folder = dirname(fileURLToPath(import.meta.url));
  return join(findUp('package.json', folder) ?? folder, `dist/${name}.js`);
}

/**
 * Lets a synchronous host call the asynchronous function that the file at `path` gives to
 * `serveBridge`. The worker starts with the first call, and ends with the host.
 *
 * @param timeout The milliseconds that one call may take.
 */
export function createBridge<Request, Answer>(
  path: string,
  timeout: number,
): Bridge<Request, Answer> {
  let relay: Relay | undefined;
  let inBackground = 0;

  function startRelay(): Relay {
    if (!existsSync(path)) throw new WorkerStopped(`cannot start without ${path}`, false);
    const { port1, port2 } = new MessageChannel();
    const signal = new Int32Array(new SharedArrayBuffer(4));
    const workerData: Role = { kind: 'relay', path, timeout, replies: port2, signal };
    // The host's flags, such as `--inspect` or a loader, are not meant for us.
    const thread = new Worker(path, { workerData, transferList: [port2], execArgv: [] });
    const forget = (): void => {
      if (relay?.thread === thread) relay = undefined;
    };
    thread.on('error', forget).on('exit', forget).unref();
    return { thread, replies: port1, signal };
  }

  function open(reply: Reply | undefined): Answer {
    if (!reply) {
      void relay?.thread.terminate();
      relay = undefined;
      throw new WorkerStopped('could not be reached', true);
    }
    if (reply.kind === 'error') throw reply.error;
    if (reply.kind === 'stopped') throw new WorkerStopped(reply.reason, reply.isTimeout);
    return reply.answer as Answer;
  }

  return {
    call(request) {
      const { thread, replies, signal } = (relay ??= startRelay());
      const before = Atomics.load(signal, 0);
      thread.postMessage({ request } satisfies Call);
      // The wake-up for the last reply may come only now, if that reply was there before the wait.
      const patience = timeout * (1 + inBackground) + GRACE_MS;
      while (Atomics.wait(signal, 0, before, patience) === 'ok');
      return open(receiveMessageOnPort(replies)?.message as Reply | undefined);
    },
    async callInBackground(request) {
      const { port1, port2 } = new MessageChannel();
      (relay ??= startRelay()).thread.postMessage({ request, port: port2 } satisfies Call, [port2]);
      inBackground++;
      const reply = await new Promise<Reply | undefined>((resolve) => {
        port1.once('message', resolve).once('close', () => resolve(undefined));
        port1.unref();
      });
      inBackground--;
      port1.close();
      return open(reply);
    },
  };
}
