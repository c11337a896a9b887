import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { CallToolResultSchema, type CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { expect } from 'vitest';

type Json = Record<string, unknown>;

export interface Session {
  readonly client: Client;
  /** What the client could not read as a message. */
  readonly protocolErrors: readonly Error[];
  stderr(): string;
  call(name: string, input: Json): Promise<Json>;
  /** The text of the tool error that the call must give. */
  refusal(name: string, input: Json): Promise<string>;
}

export function commandIn(installed: string): string {
  return join(installed, 'node_modules/.bin/csszyx-mcp');
}

/** Starts the installed command, and connects the SDK's client to it. */
export async function startSession(installed: string, folder: string): Promise<Session> {
  const transport = new StdioClientTransport({
    command: commandIn(installed),
    args: [folder],
    stderr: 'pipe',
  });
  let stderr = '';
  transport.stderr?.on('data', (chunk) => (stderr += String(chunk)));
  const client = new Client({ name: 'test', version: '0' });
  const protocolErrors: Error[] = [];
  client.onerror = (error) => protocolErrors.push(error);
  await client.connect(transport);

  async function send(name: string, input: Json): Promise<CallToolResult & { text: string }> {
    const result = CallToolResultSchema.parse(await client.callTool({ name, arguments: input }));
    const [first] = result.content;
    return { ...result, text: first?.type === 'text' ? first.text : '' };
  }

  return {
    client,
    protocolErrors,
    stderr: () => stderr,
    async call(name, input) {
      const { isError, text, structuredContent = {} } = await send(name, input);
      if (isError) throw new Error(text);
      expect(JSON.parse(text)).toEqual(structuredContent);
      return structuredContent;
    },
    async refusal(name, input) {
      const { isError, text } = await send(name, input);
      expect(isError, text).toBe(true);
      return text;
    },
  };
}
