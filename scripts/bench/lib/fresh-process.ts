import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/**
 * Returns a function that runs `workers/<name>.ts` in a new process, and gives the JSON on the last
 * line that it prints. The worker is compiled ahead, so no TypeScript loader adds to its CPU time.
 */
export function freshProcess<Result>(name: string): (...args: string[]) => Result {
  const outfile = fileURLToPath(new URL(`../dist/${name}.mjs`, import.meta.url));
  buildSync({
    entryPoints: [fileURLToPath(new URL(`../workers/${name}.ts`, import.meta.url))],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    // Without the workspace's `paths`, csszyx resolves to its build, as it does for users.
    tsconfigRaw: {},
  });
  return (...args) => {
    const output = execFileSync(process.execPath, [outfile, ...args], { encoding: 'utf8' });
    return JSON.parse(output.trimEnd().split('\n').at(-1) ?? '') as Result;
  };
}
