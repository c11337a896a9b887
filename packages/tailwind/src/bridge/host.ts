import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { findUp } from '../find-up';
import { WorkerStopped, type Call, type Reply, type Role } from './protocol';

/** Both throw what the worker's function throws, or a `WorkerStopped`. Calls run one at a time. */
export interface Bridge<Request, Answer> {
  /** Blocks until the answer is there. */
  call(request: Request): Answer;
  /** Neither blocks the host nor keeps it alive. */
  callInBackground(request: Request): Promise<Answer>;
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
  let relay: Worker | undefined;

  function startRelay(): Worker {
    if (!existsSync(path)) throw new WorkerStopped(`cannot start without ${path}`, false);
    const workerData: Role = { kind: 'relay', path, timeout };
    // The host's flags, such as `--inspect` or a loader, are not meant for us.
    const thread = new Worker(path, { workerData, execArgv: [] });
    const forget = (): void => {
      if (relay === thread) relay = undefined;
    };
    thread.on('error', forget).on('exit', forget).unref();
    return thread;
  }

  function send(request: Request): Omit<Call, 'request'> {
    const { port1, port2 } = new MessageChannel();
    const signal = new Int32Array(new SharedArrayBuffer(4));
    relay ??= startRelay();
    relay.postMessage({ request, port: port2, signal } satisfies Call, [port2]);
    return { port: port1, signal };
  }

  function open(reply: Reply | undefined): Answer {
    if (!reply) {
      void relay?.terminate();
      relay = undefined;
      throw new WorkerStopped('could not be reached', true);
    }
    if (reply.kind === 'error') throw reply.error;
    if (reply.kind === 'stopped') throw new WorkerStopped(reply.reason, reply.isTimeout);
    return reply.answer as Answer;
  }

  let inBackground = 0;
  return {
    call(request) {
      const { port, signal } = send(request);
      Atomics.wait(signal, 0, 0, timeout * (1 + inBackground) + GRACE_MS);
      const reply = receiveMessageOnPort(port)?.message as Reply | undefined;
      port.close();
      return open(reply);
    },
    async callInBackground(request) {
      const { port } = send(request);
      inBackground++;
      const reply = await new Promise<Reply | undefined>((resolve) => {
        port.once('message', resolve).once('close', () => resolve(undefined));
        port.unref();
      });
      inBackground--;
      port.close();
      return open(reply);
    },
  };
}
