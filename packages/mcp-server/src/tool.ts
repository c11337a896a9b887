import { z } from 'zod';
import type { OpenProject } from './projects';

export type ToolResult = Record<string, unknown>;

export interface Tool {
  readonly name: string;
  readonly description: string;
  readonly inputSchema: z.ZodType;
  readonly run: (input: unknown, open: OpenProject) => Promise<ToolResult>;
}

interface Definition<Input extends z.ZodRawShape> {
  readonly name: string;
  readonly description: string;
  readonly input: Input;
  /** What it throws reaches the agent as a tool error. */
  readonly run: (input: z.infer<z.ZodObject<Input>>, open: OpenProject) => Promise<ToolResult>;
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
  input,
  run,
  ...tool
}: Definition<Input>): Tool {
  return {
    ...tool,
    // A misspelt argument would otherwise be dropped, and the answer be for another project.
    inputSchema: z.strictObject(input),
    run: (given, open) => run(given as z.infer<z.ZodObject<Input>>, open),
  };
}
