import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type ts from 'typescript';
import { userEnvironment } from './command';

type Message = ts.server.protocol.Response | ts.server.protocol.Event;

export interface Tsserver {
  /** Resolves to the body of the response, which a request that fails does not have. */
  ask<Body>(command: string, args?: object): Promise<Body | undefined>;
  /** Opens a file, or replaces its text, as an editor does. */
  open(file: string, text: string): Promise<void>;
  diagnostics(file: string): Promise<ts.server.protocol.Diagnostic[]>;
  /** Each event by its name, with its body. */
  readonly events: EventEmitter;
  /** Closes its input, and resolves to the exit code. */
  close(): Promise<unknown>;
}

/** The real tsserver of the project at `folder`. Anything but the protocol on its output throws. */
export function startTsserver(folder: string, args: readonly string[] = []): Tsserver {
  const path = createRequire(join(folder, 'package.json')).resolve('typescript/lib/tsserver.js');
  const child = spawn(process.execPath, [path, '--disableAutomaticTypingAcquisition', ...args], {
    cwd: folder,
    env: userEnvironment(),
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const events = new EventEmitter();
  let unread = Buffer.alloc(0);
  let sequence = 0;

  child.stdout.on('data', (chunk: Buffer) => {
    unread = Buffer.concat([unread, chunk]);
    for (let end; (end = unread.indexOf('\r\n\r\n')) >= 0;) {
      const header = unread.toString('utf8', 0, end);
      const length = /^\n?Content-Length: (\d+)$/.exec(header)?.[1];
      if (!length) throw new Error(`tsserver's output is corrupt: ${header}`);
      const next = end + 4 + Number(length);
      if (unread.length < next) return;
      const message = JSON.parse(unread.toString('utf8', end + 4, next)) as Message;
      unread = unread.subarray(next);
      events.emit(
        message.type === 'event' ? message.event : `${message.request_seq}`,
        message.body,
      );
    }
  });

  async function ask<Body>(command: string, input?: object): Promise<Body | undefined> {
    const seq = ++sequence;
    child.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: input })}\n`);
    return (await once(events, `${seq}`))[0] as Body | undefined;
  }

  return {
    ask,
    events,
    open: (file, fileContent) => ask('open', { file, fileContent }),
    async diagnostics(file) {
      const body = await ask<ts.server.protocol.Diagnostic[]>('semanticDiagnosticsSync', { file });
      if (!body) throw new Error(`tsserver could not check ${file}.`);
      return body;
    },
    async close() {
      child.stdin.end();
      return (await once(child, 'exit'))[0] as unknown;
    },
  };
}
