import { spawnSync } from 'node:child_process';

/**
 * Runs a command on this terminal. If it fails, this process ends with its status.
 * Returns its output, where `options.stdio` pipes that.
 *
 * @param {string} command
 * @param {readonly string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runOrExit(command, args, options) {
  // On Windows, npm and the tools that it installs are batch files, which only a shell can start.
  const shell = process.platform === 'win32';
  const { error, status, stdout } = spawnSync(command, args, {
    stdio: 'inherit',
    shell,
    ...options,
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
  return String(stdout ?? '');
}
