import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Edit, SafeWriter } from './safe-write';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

interface Queued {
  readonly path: string;
  readonly offset: number;
  readonly beforeLength: number;
  readonly afterLength: number;
}

/**
 * Holds edits back until all are known. So every file is judged against its imports as they were,
 * just as in a dry run, and a run that is stopped early has changed nothing. The bytes wait in a
 * file with no name, which keeps memory flat and cannot outlive the process.
 */
export class EditQueue {
  readonly #queued: Queued[] = [];
  #spool: number | undefined;
  #size = 0;

  add({ path, before, after }: Edit & { readonly before: Buffer }): void {
    const offset = this.#size;
    // A write that fails part-way is overwritten by the next, since each has its own position.
    writeAt((this.#spool ??= openNameless()), Buffer.concat([before, after]), offset);
    this.#size += before.length + after.length;
    this.#queued.push({ path, offset, beforeLength: before.length, afterLength: after.length });
  }

  /** Writes every edit. A request to stop is not heeded here: finishing is the cleaner end. */
  flush(writer: SafeWriter, onError: (path: string, error: unknown) => void): void {
    const spool = this.#spool;
    if (spool === undefined) return;
    const carryOn = (): void => undefined;
    for (const signal of STOP_SIGNALS) process.on(signal, carryOn);
    for (const { path, offset, beforeLength, afterLength } of this.#queued.splice(0)) {
      try {
        const bytes = Buffer.allocUnsafe(beforeLength + afterLength);
        if (readSync(spool, bytes, { position: offset }) < bytes.length) {
          throw new Error('The pending edit could not be read back.');
        }
        const before = bytes.subarray(0, beforeLength);
        writer.write({ path, before, after: bytes.subarray(beforeLength) });
      } catch (error) {
        onError(path, error);
      }
    }
    closeSync(spool);
    this.#spool = undefined;
    for (const signal of STOP_SIGNALS) process.off(signal, carryOn);
  }
}

function openNameless(): number {
  const path = join(tmpdir(), `csszyx-${randomUUID()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}

function writeAt(descriptor: number, bytes: Buffer, offset: number): void {
  for (let done = 0; done < bytes.length;) {
    done += writeSync(descriptor, bytes, done, bytes.length - done, offset + done);
  }
}
