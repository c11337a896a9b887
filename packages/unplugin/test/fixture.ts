import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { build, createLogger, mergeConfig, type InlineConfig, type Logger } from 'vite';
import { onTestFinished, vi } from 'vitest';
import type { Files } from '../../../scripts/testing/app';
import { PLAIN_APP } from '../../../scripts/testing/vite-app';
import { createFolder } from '../../tailwind/test/folder';
import csszyx, { type Options } from '../src/vite';

const PACKAGES = ['tailwindcss', '@tailwindcss/vite', 'react', 'react-dom'];

const SOURCES = join(import.meta.dirname, '../..');

/** Serves the runtime from its sources. */
export const RUNTIME_ALIASES = [
  { find: /^csszyx$/, replacement: `${SOURCES}/runtime/src/index.ts` },
  { find: /^csszyx\/internal$/, replacement: `${SOURCES}/runtime/src/internal.ts` },
  { find: /^@csszyx\/core$/, replacement: `${SOURCES}/core/src/index.ts` },
  { find: /^@csszyx\/core\/(.+)$/, replacement: `${SOURCES}/core/src/$1.ts` },
];

/** A component file whose element `#name` has this `sz`. */
export function component(name: string, sz: string): string {
  return `export function ${name}() {\n  return <p id="${name}" sz={${sz}}>text</p>;\n}\n`;
}

/** A React app in `folder` of a new temporary folder, which is returned. */
export function createProject(files: Files, folder = '.'): string {
  const app = Object.entries({ 'package.json': '{ "type": "module" }', ...PLAIN_APP })
    .filter(([name]) => name !== 'vite.config.js')
    .map(([name, text]) => [folder === '.' ? name : `${folder}/${name}`, text] as const);
  return createFolder({ ...Object.fromEntries(app), ...files }, PACKAGES);
}

export interface Setup extends InlineConfig {
  readonly csszyx?: Options;
}

export function configOf(root: string, setup: Setup, log: string[]): InlineConfig {
  const { csszyx: options, plugins = [csszyx(options), tailwindcss(), react()], ...rest } = setup;
  const record = (message: string): void => void log.push(stripVTControlCharacters(message));
  const customLogger: Logger = {
    ...createLogger('silent'),
    warn: record,
    warnOnce: record,
    error: record,
  };
  return { root, configFile: false, logLevel: 'warn', customLogger, plugins, ...rest };
}

/** React is left out of a build, which no page then runs, for speed. */
export function buildConfigOf(root: string, setup: Setup, log: string[] = []): InlineConfig {
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => void vi.unstubAllEnvs());
  const defaults = { build: { minify: false, rolldownOptions: { external: /^react/ } } };
  return mergeConfig(defaults, configOf(root, setup, log));
}

export function readOutput(folder: string, extension: string): string {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(extension))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');
}

export interface Built {
  readonly js: string;
  /** With its escapes removed, so that it holds `.hover:p-7`. */
  readonly css: string;
  /** Warnings and errors. */
  readonly log: string;
}

export async function buildProject(root: string, setup: Setup = {}): Promise<Built> {
  const log: string[] = [];
  await build(buildConfigOf(root, setup, log));
  const dist = join(root, setup.build?.outDir ?? 'dist');
  const css = readOutput(dist, '.css').replaceAll('\\', '');
  return { js: readOutput(dist, 'js'), css, log: log.join('\n') };
}

/** The message of a build that must fail. */
export async function buildError(root: string, setup: Setup = {}): Promise<string> {
  try {
    await buildProject(root, setup);
  } catch (error) {
    return stripVTControlCharacters((error as Error).message);
  }
  throw new Error('The build passed.');
}
