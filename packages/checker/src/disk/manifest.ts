import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findUp, installedFolder, readText } from '@csszyx/tailwind';

export interface Manifest {
  readonly name?: unknown;
  readonly version?: unknown;
  readonly workspaces?: unknown;
  readonly dependencies?: Readonly<Record<string, unknown>>;
  readonly peerDependencies?: Readonly<Record<string, unknown>>;
  readonly devDependencies?: Readonly<Record<string, unknown>>;
}

export function readManifest(folder: string): Manifest {
  try {
    const { text } = readText(join(folder, 'package.json'));
    return (JSON.parse(text.replace(/^\uFEFF/, '')) as Manifest | null) ?? {};
  } catch {
    return {};
  }
}

/** The root of the monorepo that `folder` is part of, if any. */
export function workspaceOf(folder: string): string | undefined {
  const root = findUp('package.json', folder);
  if (!root) return undefined;
  if (existsSync(join(root, 'pnpm-workspace.yaml')) || readManifest(root).workspaces) return root;
  return dirname(root) === root ? undefined : workspaceOf(dirname(root));
}

/** The range in which the package at `root`, or its monorepo, asks for `name`. */
export function declaredRange(name: string, root: string): string | undefined {
  return [root, workspaceOf(root) ?? root]
    .map(readManifest)
    .flatMap(({ dependencies, devDependencies }) => [dependencies?.[name], devDependencies?.[name]])
    .find((range) => typeof range === 'string');
}

export function installedVersion(name: string, root: string): string | undefined {
  const folder = installedFolder(name, root);
  const version = folder && readManifest(folder).version;
  return typeof version === 'string' ? version : undefined;
}

/** The major version of the Tailwind that the package at `root` has, or else asks for. */
export function majorOfTailwind(root: string): number | undefined {
  const version = installedVersion('tailwindcss', root) ?? declaredRange('tailwindcss', root);
  // `>=3` and `latest` say nothing of the major version.
  const major = /^[~^=v]*(\d+)(?!.*\|\|)/.exec(version ?? '')?.[1];
  return major ? Number(major) : undefined;
}
