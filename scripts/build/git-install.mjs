// A package manager that installs from a git URL takes the repository's root. So the root's
// manifest mirrors that of packages/csszyx, and this script gives it the same files.
import { cpSync, existsSync } from 'node:fs';
import { basename } from 'node:path';
import { runOrExit } from '../setup/run-or-exit.mjs';

// npm runs only `prepare` for a git dependency. pnpm runs `prepack` too, and its `prepare` is no
// use, since that also follows every install in a checkout.
const { npm_lifecycle_event: event, npm_config_user_agent: agent = '' } = process.env;
// In its temporary clone npm runs it twice: as it installs, and as it packs.
const isBuilt = basename(process.cwd()).startsWith('git-clone') && existsSync('dist');
if (event === (agent.startsWith('pnpm/') ? 'prepack' : 'prepare') && !isBuilt) {
  runOrExit('tsup', ['--silent'], { cwd: 'packages/csszyx' });
  cpSync('packages/csszyx/dist', 'dist', { recursive: true });
  cpSync('packages/csszyx/SKILL.md', 'SKILL.md');
}
