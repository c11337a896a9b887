import type { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { z } from 'zod';
import type { OpenProject } from './projects';

interface Tool<Input extends z.ZodRawShape> {
  readonly name: string;
  readonly description: string;
  readonly input: Input;
  /** What it throws reaches the agent as a tool error. */
  readonly run: (
    input: z.infer<z.ZodObject<Input>>,
    open: OpenProject,
  ) => Promise<Record<string, unknown>>;
}

/** A result is about as long as its input, and must fit in an agent's context. */
const MAX_TEXT_LENGTH = 100_000;

export const text = z
  .string()
  .max(MAX_TEXT_LENGTH, 'This is over the limit of 100,000 characters. Send it in parts');

export const classString = text.describe('The classes of one element, with spaces between them.');

export const configPath = z
  .string()
  .optional()
  .describe(
    "The CSS file that imports Tailwind, a Tailwind 3 config, or a folder of the project. Relative or absolute. By default it is found from the server's folder.",
  );

export const filename = z
  .string()
  .optional()
  .describe(
    'Where the code is or will be. It gives the language, the imports and the theme. The default is a .tsx file.',
  );

export const strictness = {
  canonical: z
    .boolean()
    .optional()
    .describe(
      'Also reports classes that have a better spelling. The first such call takes seconds.',
    ),
  theme_only: z.boolean().optional().describe('Also reports every value outside the theme.'),
};

export function defineTool<Input extends z.ZodRawShape>({
  name,
  description,
  input,
  run,
}: Tool<Input>): (server: McpServer, open: OpenProject) => void {
  // A misspelt argument would otherwise be dropped, and the answer be for another project.
  const inputSchema: z.ZodType = z.strictObject(input);
  const annotations = { readOnlyHint: true, openWorldHint: false };
  return (server, open) => {
    server.registerTool(name, { description, inputSchema, annotations }, async (given) => {
      const result = await run(given as z.infer<z.ZodObject<Input>>, open);
      return {
        content: [{ type: 'text', text: JSON.stringify(result) }],
        structuredContent: result,
      };
    });
  };
}
