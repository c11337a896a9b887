// host thread ──Call──▶ relay thread ──request──▶ worker process
//
// The host blocks, so it cannot see the worker die. The relay can, and always gives a reply.
// The worker is a process, since a thread shares its host's standard output and native crashes.
import type { MessagePort } from 'node:worker_threads';

export interface Call {
  readonly request: unknown;
  /** Where the reply goes, if the host does not wait for it. */
  readonly port?: MessagePort;
}

/** Carries the replies that the host waits for. */
export interface Line {
  readonly replies: MessagePort;
  /** Counts the replies that have been put on the port. */
  readonly signal: Int32Array;
}

export type Reply =
  | { readonly kind: 'answer'; readonly answer: unknown }
  | { readonly kind: 'error'; readonly error: Error }
  | { readonly kind: 'stopped'; readonly reason: string; readonly isTimeout: boolean };

/** What a thread that runs the worker's file is there for. */
export type Role = RelayRole | { readonly kind: 'watchdog'; readonly hostId: number };

export interface RelayRole extends Line {
  readonly kind: 'relay';
  readonly path: string;
  readonly timeout: number;
}

/** The worker process's first argument. The second is the id of its host. */
export const WORKER_FLAG = '--csszyx-worker';

/** A config may use `process.send` too, so the worker's own messages have this key. */
export const ENVELOPE = 'csszyx:reply';

/** The worker gave no answer. The next call starts another. */
export class WorkerStopped extends Error {
  /** What it did, such as `exited with code 1`. */
  readonly reason: string;
  readonly isTimeout: boolean;

  constructor(reason: string, isTimeout: boolean) {
    super(
      `csszyx: the process that runs Tailwind ${reason}. ` +
        'Look for the cause in the config and the plugins that the stylesheet loads.',
    );
    this.reason = reason;
    this.isTimeout = isTimeout;
  }
}
