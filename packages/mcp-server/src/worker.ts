import { createProjects } from './projects';
import type { ToolResult } from './tool';
import { TOOLS } from './tools';

export interface ToolCall {
  readonly name: string;
  /** What the tool's schema has accepted. */
  readonly input: unknown;
}

/** Runs the tools, in the process that also runs the projects' configs. */
export function createAnswerer(): (call: ToolCall) => Promise<ToolResult> {
  const open = createProjects(process.cwd());
  // A config that gives up is then reported as that file's error.
  const exit = process.exit.bind(process);
  process.exit = (code) => {
    if (!process.connected) exit(code);
    throw new Error(`it called process.exit(${code ?? ''})`);
  };
  return async ({ name, input }) => {
    const tool = TOOLS.find((each) => each.name === name);
    if (!tool) throw new Error(`There is no tool named ${name}.`);
    // Only data can cross to the server.
    return JSON.parse(JSON.stringify(await tool.run(input, open))) as ToolResult;
  };
}
