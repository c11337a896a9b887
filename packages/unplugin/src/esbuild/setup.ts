import { realpathSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { readText } from '@csszyx/tailwind';
import type { BuildOptions, Loader, OnLoadResult, PluginBuild } from 'esbuild';
import { runtimeOf } from '../loader/placeholders';
import { notMangled } from '../mangle/options';
import type { ResolvedOptions } from '../options';
import { dynamicSpecifier } from '../project/dynamic-modules';
import { SCRIPT, STYLESHEET } from '../project/file-kinds';
import type { Host } from '../project/host';
import { hostProject } from '../project/hosted';
import { importedFiles, themeFiles } from '../project/inputs';
import { Project } from '../project/project';
import { withInlineMap } from '../project/source-map';
import {
  loadVirtualModule,
  RUNTIME,
  themeSpecifier,
  VIRTUAL,
  virtualModuleCode,
} from '../project/virtual-modules';
import { print, report } from './report';
import { buildEntry } from './stylesheet';

const NAMESPACE = 'csszyx';
const THEME_IMPORT = /import ['"](virtual:csszyx\/[^'"]+)['"];/;
const LOADERS: Readonly<Record<string, Loader>> = { '.ts': 'ts', '.mts': 'ts', '.tsx': 'tsx' };

export function setup(build: PluginBuild, options: ResolvedOptions, isLibrary: boolean): void {
  const config = build.initialOptions;
  // It tells which files the build has used.
  config.metafile = true;
  const root = realpathSync(config.absWorkingDir ?? '.');
  const mode = { isLibrary, isDevelopment: !isLibrary && isDevelopment(config) };
  if (options.production.mangle && !mode.isDevelopment) {
    console.warn(notMangled('a build with esbuild'));
  }
  const host: Host = {
    ...mode,
    root,
    skippedFolders: [resolve(root, config.outdir ?? dirname(config.outfile ?? '.'))],
    identity: ['esbuild', config.platform, mode.isDevelopment].join(),
    resolvers: {},
    async resolveImport(specifier, importer) {
      const from = { importer, resolveDir: dirname(importer), kind: 'import-statement' } as const;
      return (await build.resolve(specifier, from)).path || undefined;
    },
    themeModule: themeSpecifier,
    ...(config.bundle && { dynamicModule: dynamicSpecifier }),
    runtimeModule: () => runtime,
  };
  const runtime = runtimeOf(root);
  const project = new Project(host, options);
  const loaded = new Set<string>();

  async function loadScript(path: string): Promise<OnLoadResult | undefined> {
    if (!project.accepts(path)) return undefined;
    loaded.add(path);
    const module = await project.compile(path, readText(path).text);
    if (!module) return undefined;
    const watchFiles = [path, ...themeFiles(project), ...importedFiles(project, module)];
    if (!module.result.transformed) return { watchFiles };
    // With no bundle, nothing would resolve the import.
    const code = config.bundle
      ? module.result.code
      : module.result.code.replace(THEME_IMPORT, (_, specifier: string) =>
          virtualModuleCode(project, specifier, { isLibrary, isDevelopment: false }).trimEnd(),
        );
    const extension = extname(path);
    return {
      contents: config.sourcemap ? withInlineMap(module, code) : code,
      loader: config.loader?.[extension] ?? LOADERS[extension] ?? 'jsx',
      watchFiles,
    };
  }

  build.onStart(async () => {
    loaded.clear();
    await project.scan();
    hostProject(project);
  });

  build.onResolve({ filter: VIRTUAL }, ({ path }) => ({ path, namespace: NAMESPACE }));
  // The app's copy: a workspace package may not depend on csszyx at all.
  build.onResolve({ filter: RUNTIME }, ({ kind, resolveDir }) =>
    resolveDir === root ? undefined : build.resolve(runtime, { kind, resolveDir: root }),
  );

  build.onLoad({ filter: VIRTUAL, namespace: NAMESPACE }, async ({ path }) => ({
    contents: await loadVirtualModule(project, path, mode),
    resolveDir: root,
  }));
  build.onLoad({ filter: SCRIPT, namespace: 'file' }, ({ path }) => loadScript(path));
  build.onLoad({ filter: STYLESHEET, namespace: 'file' }, async ({ path }) => {
    const css = await project.prepareStylesheet(path, readText(path).text);
    return css === undefined ? undefined : buildEntry(project, path, css);
  });

  const isPage = config.bundle && config.platform !== 'node';
  const kind = isLibrary ? 'library' : isPage ? 'page' : 'server';
  let isFirst = true;
  build.onEnd(async (result) => {
    const messages = report(project, { result, kind, loaded });
    // esbuild prints what this hook returns in a context, but not in a single `build()`.
    if (isFirst) await print(build, messages);
    isFirst = false;
    return messages;
  });
}

/** Only if the config says so: esbuild's own guess, from `minify`, would ship the class list. */
function isDevelopment({ define }: BuildOptions): boolean {
  return /^['"]?development['"]?$/.test(
    define?.['process.env.NODE_ENV'] ?? process.env.NODE_ENV ?? '',
  );
}
