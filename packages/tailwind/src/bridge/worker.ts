import { parentPort, Worker, workerData } from 'node:worker_threads';
import { ENVELOPE, WORKER_FLAG, type Reply, type Role } from './protocol';
import { runRelay } from './relay';

type Handler<Request> = (request: Request) => Promise<unknown>;

const WATCH_INTERVAL_MS = 1000;

/** For a command that is its own worker's file: whether the bridge has started this run of it. */
export function isInBridge(): boolean {
  return parentPort !== null || process.argv[2] === WORKER_FLAG;
}

/**
 * The whole of a worker's file. The bridge's small threads run that file too, so `load` imports
 * the function that answers, and only the worker process calls it.
 *
 * @returns Something to export, without which a package that bundles the file would drop the call.
 */
export function serveBridge<Request>(load: () => Promise<Handler<Request>>): true {
  const role = workerData as Role | null;
  if (role?.kind === 'relay' && parentPort) runRelay(parentPort, role);
  else if (role?.kind === 'watchdog') endWithHost(role.hostId);
  else if (process.send && !parentPort) answerCalls(load);
  return true;
}

function answerCalls<Request>(load: () => Promise<Handler<Request>>): void {
  let handler: Promise<Handler<Request>> | undefined;

  function reply(message: Reply): void {
    process.channel?.ref();
    process.send?.({ [ENVELOPE]: message });
  }

  async function answer(request: Request): Promise<void> {
    // With nothing else to wait for, a promise that can never settle now shows as `beforeExit`.
    process.channel?.unref();
    try {
      reply({ kind: 'answer', answer: await (await (handler ??= load()))(request) });
    } catch (thrown) {
      // Not all that can be thrown can be sent.
      const error = new Error(thrown instanceof Error ? thrown.message : String(thrown));
      if (thrown instanceof Error) error.stack = thrown.stack;
      reply({ kind: 'error', error });
    }
  }

  const giveUp = (reason: string): void => reply({ kind: 'stopped', reason, isTimeout: false });
  process.on('message', ({ request }: { request: Request }) => void answer(request));
  process.on('beforeExit', () => giveUp('waits for a promise that never settles'));
  process.on('uncaughtException', (error) => giveUp(`crashed (${String(error)})`));
  process.on('disconnect', () => process.exit());

  const role: Role = { kind: 'watchdog', hostId: Number(process.argv[3]) };
  new Worker(process.argv[1] ?? '', { workerData: role }).unref();
}

/** A worker in an endless loop would not notice that its host has gone. */
function endWithHost(hostId: number): void {
  setInterval(() => {
    // A dead host keeps its id until it is reaped, and on Windows an orphan keeps its `ppid`.
    if (process.ppid !== hostId || !isTaken(hostId)) process.kill(process.pid, 'SIGKILL');
  }, WATCH_INTERVAL_MS);
}

function isTaken(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch {
    return false;
  }
}
