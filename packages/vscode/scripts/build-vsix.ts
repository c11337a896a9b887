import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { IPackageOptions } from '@vscode/vsce';
import { readPackage, ROOT } from '../../../scripts/build/workspace';
import { writeFiles } from '../../../scripts/testing/app';
import { bundle, UNBUNDLED } from './bundle';
import { copyPackages } from './copy-packages';
import { noticesFor } from './notices';

// What `createVSIX` calls. vsce's main entry also loads the sign-in to the Marketplace, whose
// libraries need Node 22, so pnpm-workspace.yaml leaves them out.
const { packageCommand } = createRequire(import.meta.url)('@vscode/vsce/out/package') as {
  packageCommand: (options: IPackageOptions) => Promise<void>;
};

const HOME = join(ROOT, 'packages/vscode');
const PLUGIN = '@csszyx/ts-plugin';

/** Builds the extension for this machine's platform, with no network. Returns the file's path. */
export async function buildVsix(destination: string): Promise<string> {
  const stage = realpathSync(mkdtempSync(join(tmpdir(), 'csszyx-vsix-')));
  try {
    const { version, target } = await assemble(stage);
    const packagePath = join(destination, `csszyx-${target}-${version}.vsix`);
    mkdirSync(destination, { recursive: true });
    await packageCommand({
      cwd: stage,
      packagePath,
      target,
      useYarn: false,
      allowMissingRepository: true,
    });
    return packagePath;
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

async function assemble(stage: string): Promise<{ version: string; target: string }> {
  const { version, description, license } = readPackage(HOME).manifest;
  const bundled = await bundle(join(stage, 'dist'));
  const copied = copyPackages(UNBUNDLED, join(ROOT, 'packages/checker'), stage);
  for (const name of ['README.md', 'syntaxes']) {
    cpSync(join(HOME, name), join(stage, name), { recursive: true });
  }
  cpSync(join(ROOT, 'LICENSE'), join(stage, 'LICENSE'));

  // vsce packs those parts of node_modules that the manifest depends on.
  const dependencies = { [PLUGIN]: version, ...Object.fromEntries(copied) };
  const own = JSON.parse(readFileSync(join(HOME, 'manifest.json'), 'utf8')) as object;
  const manifest = { ...own, version, description, license, type: 'module', dependencies };
  writeFiles(stage, {
    'package.json': JSON.stringify(manifest, null, 2),
    '.vscodeignore': '',
    'THIRD-PARTY-NOTICES.txt': noticesFor(bundled),
    // tsserver looks for a plugin only in node_modules.
    [`node_modules/${PLUGIN}/package.json`]: JSON.stringify({ name: PLUGIN, version }),
    [`node_modules/${PLUGIN}/index.js`]: `module.exports = require('../../../dist/ts-plugin.cjs').default;\n`,
  });
  return { version: String(version), target: targetOf([...copied.keys()]) };
}

/** VS Code's name for the platform that the native modules are for. */
function targetOf(packages: readonly string[]): string {
  const isMusl = packages.some((name) => name.endsWith('-musl'));
  const hasGlibc = packages.some((name) => /-gnu/.test(name));
  const system = isMusl && !hasGlibc ? 'alpine' : process.platform;
  return `${system}-${process.arch === 'arm' ? 'armhf' : process.arch}`;
}
