import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { createProjects } from './projects';
import { configSummary } from './tools/config-summary';
import { detectConflicts } from './tools/detect-conflicts';
import { expand } from './tools/expand';
import { migrate } from './tools/migrate';
import { reverse } from './tools/reverse';
import { themeTokens } from './tools/theme-tokens';
import { validate } from './tools/validate';
import { validateClasses } from './tools/validate-classes';

const INSTRUCTIONS =
  "These tools ask the project's own Tailwind. Read get_config_summary once, for the prefix and the " +
  "project's tokens. Check classes with validate_class_string, or code with csszyx_validate, before " +
  'you write them to a file. No tool writes a file.';

const TOOLS = [
  configSummary,
  themeTokens,
  validateClasses,
  detectConflicts,
  validate,
  expand,
  reverse,
  migrate,
];

/** @param cwd The folder that relative paths start from. */
export function createServer(cwd: string, version: string): McpServer {
  const server = new McpServer({ name: 'csszyx', version }, { instructions: INSTRUCTIONS });
  const open = createProjects(cwd);
  for (const register of TOOLS) register(server, open);
  return server;
}
