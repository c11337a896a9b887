#!/usr/bin/env node
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInBridge, serveBridge } from '@csszyx/tailwind/bridge';
import manifest from '../package.json';

const USAGE = `Usage: csszyx-mcp [folder]

Serves the Model Context Protocol on stdin and stdout. An MCP client starts it.
Relative paths start from the folder, which is the working directory by default.`;

function refuse(problem: string): void {
  console.error(`${problem}\n\n${USAGE}`);
  process.exitCode = 2;
}

const [first = '.', extra] = process.argv.slice(2);

if (isInBridge()) {
  serveBridge(async () => (await import('./worker')).createAnswerer());
} else if (first === '--help' || first === '-h') {
  console.log(USAGE);
} else if (first === '--version') {
  console.log(manifest.version);
} else if (extra !== undefined || first.startsWith('-')) {
  refuse(`csszyx-mcp does not take ${first.startsWith('-') ? first : extra}.`);
} else if (!statSync(first, { throwIfNoEntry: false })?.isDirectory()) {
  refuse(`${resolve(first)} is not a folder.`);
} else {
  process.chdir(first);
  const { serve } = await import('./server');
  await serve(fileURLToPath(import.meta.url), manifest.version);
}
