import { createBridge, WorkerStopped } from '@csszyx/tailwind/bridge';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import type { ToolResult } from './tool';
import { TOOLS } from './tools';
import type { ToolCall } from './worker';

const INSTRUCTIONS =
  "These tools ask the project's own Tailwind. Read get_config_summary once, for the prefix and the " +
  "project's tokens. Check classes with validate_class_string, or code with csszyx_validate, before " +
  'you write them to a file. No tool writes a file.';

/** Less than the minute after which most clients give up, so that the agent learns the cause. */
const TIMEOUT_MS = 45_000;

/**
 * Serves the working directory on stdio. The tools run in the process of `workerPath`, where a
 * project's config may print, exit or hang.
 */
export async function serve(workerPath: string, version: string): Promise<void> {
  const bridge = createBridge<ToolCall, ToolResult>(workerPath, TIMEOUT_MS);

  async function call(request: ToolCall): Promise<ToolResult> {
    // A client may close its end and still wait for the answers.
    const keepAlive = setInterval(() => {}, TIMEOUT_MS);
    try {
      return await bridge.callInBackground(request);
    } catch (error) {
      if (!(error instanceof WorkerStopped)) throw error;
      throw new Error(
        `checker-stopped: The process that runs Tailwind ${error.reason}. ` +
          'Nothing was checked. Look for the cause in the Tailwind config and plugins.',
        { cause: error },
      );
    } finally {
      clearInterval(keepAlive);
    }
  }

  const server = new McpServer({ name: 'csszyx', version }, { instructions: INSTRUCTIONS });
  const annotations = { readOnlyHint: true, openWorldHint: false };
  for (const { name, description, inputSchema } of TOOLS) {
    server.registerTool(name, { description, inputSchema, annotations }, async (input) => {
      const result = await call({ name, input });
      return {
        content: [{ type: 'text', text: JSON.stringify(result) }],
        structuredContent: result,
      };
    });
  }
  // The client has gone.
  process.stdout.on('error', () => process.exit());
  await server.connect(new StdioServerTransport());
}
