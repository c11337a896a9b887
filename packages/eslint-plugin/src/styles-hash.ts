import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { findUp } from '@csszyx/tailwind/find-up';

const STYLES = /\.((p|post|s)?css|sass|less)$|^tailwind\.config\.|^package\.json$/;
const SKIPPED_FOLDER = /^(\.|(node_modules|dist|coverage)$)/;
const LOCKFILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock'];
const SPECIFIER = /(?:\b(?:import|from|require)|@(?:config|plugin|reference))[\s(]*['"]([^'"\n]+)/g;
const ENDINGS = ['', '.css', '.ts', '.js', '.mjs', '.cjs', '.json', '/index.ts', '/index.js'];

/** ESLint asks once for each distinct config, and a large tree is slow to walk. */
const WALK_LIFE_MS = 10_000;

let walk: { root: string; time: number; paths: string[] } | undefined;

/** Changes with the stylesheets, Tailwind configs and manifests under `root`, and with what they import. */
export function stylesHash(root: string): string {
  if (walk?.root !== root || Date.now() - walk.time > WALK_LIFE_MS) {
    walk = { root, paths: stylesUnder(root), time: Date.now() };
  }
  const lockfiles = LOCKFILES.map((name) => join(findUp(name, root) ?? root, name));
  const paths = new Set([...walk.paths, ...lockfiles]);
  const hash = createHash('sha256');
  for (const path of paths) {
    const text = attempt(() => readFileSync(path, 'utf8')) ?? '';
    hash.update(`${relative(root, path)}\0${text}\0`);
    for (const [, specifier = ''] of text.matchAll(SPECIFIER)) {
      const imported = resolveImport(specifier, path);
      // The lockfile stands for installed packages.
      if (imported && !imported.includes(`${sep}node_modules${sep}`)) paths.add(imported);
    }
  }
  return hash.digest('hex').slice(0, 16);
}

function stylesUnder(folder: string): string[] {
  const entries = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
  return entries
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return SKIPPED_FOLDER.test(entry.name) ? [] : stylesUnder(path);
      return STYLES.test(entry.name) ? [path] : [];
    });
}

function resolveImport(specifier: string, importer: string): string | undefined {
  const beside = ENDINGS.map((ending) => resolve(dirname(importer), specifier + ending));
  return (
    beside.find((path) => attempt(() => statSync(path).isFile())) ??
    attempt(() => createRequire(importer).resolve(specifier))
  );
}

/** What cannot be read is for the checker to report. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
