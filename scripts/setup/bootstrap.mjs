// Installs the workspace with the pinned pnpm, then runs the package scripts named as arguments.
// It starts with nothing but Node and npm, so it is plain JavaScript and imports no package.
import { delimiter } from 'node:path';
import { pinnedPnpmFolder } from './pinned-pnpm.mjs';
import { runOrExit } from './run-or-exit.mjs';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`csszyx needs Node 20.19 or later, and this is ${process.version}. Upgrade Node.`);
  process.exit(1);
}

process.env.PATH = pinnedPnpmFolder() + delimiter + process.env.PATH;
runOrExit('pnpm', ['install', '--frozen-lockfile']);
for (const script of process.argv.slice(2)) runOrExit('pnpm', ['run', script]);
