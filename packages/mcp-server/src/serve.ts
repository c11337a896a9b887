import { Socket } from 'node:net';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { CHANNEL } from './relay';
import { createServer } from './server';

/** How long calls in progress may take once the client has closed its end. */
const GRACE_MS = 10_000;

/** Serves the working directory to the process that relays for us. */
export async function serve(version: string): Promise<void> {
  const exit = process.exit.bind(process);
  // A config that gives up, or that fails later, is that project's error and not the server's end.
  process.exit = (code) => {
    throw new Error(`it called process.exit(${code ?? ''})`);
  };
  process.on('uncaughtException', (error) => console.error(error));

  const channel = new Socket({ fd: CHANNEL, allowHalfOpen: true });
  // A plugin's timer or watcher would keep the process alive.
  channel.on('end', () => setTimeout(() => exit(0), GRACE_MS).unref());
  channel.on('error', () => exit(0));
  await createServer(process.cwd(), version).connect(new StdioServerTransport(channel, channel));
}
