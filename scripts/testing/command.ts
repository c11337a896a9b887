import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { pinnedPnpmFolder } from '../setup/pinned-pnpm.mjs';

// What vitest and `pnpm run` set. NODE_PATH would hide a missing dependency, and NODE_ENV would
// turn a production build into a development one.
const INHERITED = /^(NODE_PATH|NODE_ENV|TEST$|VITEST|npm_(package|lifecycle|config_user_agent))/;

/** The environment of a user's own terminal. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const variables = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const path = process.env.PATH?.split(delimiter).filter((dir) => !dir.includes('node_modules'));
  return {
    ...Object.fromEntries(variables),
    PATH: path?.join(delimiter),
    NO_COLOR: '1',
    ASTRO_TELEMETRY_DISABLED: '1',
    NEXT_TELEMETRY_DISABLED: '1',
  };
}

/** Resolves to the command's standard output. If it fails, the error holds all that it printed. */
export function run(
  command: string,
  args: readonly string[],
  cwd: string,
  env = userEnvironment(),
): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: Infinity }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`, { cause: error }));
      else resolve(stdout);
    });
  });
}

export function runPnpm(args: readonly string[], cwd: string): Promise<string> {
  const env = userEnvironment();
  return run('pnpm', args, cwd, { ...env, PATH: pinnedPnpmFolder() + delimiter + env.PATH });
}
