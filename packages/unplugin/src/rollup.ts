import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { OutputBundle, OutputOptions, Plugin, PluginContext } from 'rollup';
import { resolveLibraryOptions, type LibraryOptions } from './library-options';
import { DiskResolver } from './loader/disk-resolver';
import { notMangled } from './mangle/options';
import { cssAmong, problemsOfBuild } from './project/build-problems';
import { dynamicSpecifier } from './project/dynamic-modules';
import { isBlock, isStylesheet } from './project/file-kinds';
import type { Host } from './project/host';
import { hostProject } from './project/hosted';
import { importedFiles, themeFiles } from './project/inputs';
import { pathOf } from './project/paths';
import { raise } from './project/problems';
import { Project } from './project/project';
import { RUNTIME_MODULES } from './project/runtime-modules';
import { sourceMapOf } from './project/source-map';
import { loadVirtualModule, RUNTIME, themeSpecifier, VIRTUAL } from './project/virtual-modules';
import { resolveWithoutLoading } from './rollup/resolve';

export type { LibraryOptions as Options };

const TAILWIND_HELP = 'Load it with a PostCSS plugin for Rollup, and `@tailwindcss/postcss`.';

/** Compiles `sz` and hands its classes to Tailwind. It may stand anywhere among the plugins. */
export default function csszyx(given: LibraryOptions = {}): { name: string } {
  const { options, isLibrary } = resolveLibraryOptions(given);
  const root = realpathSync('.');
  const mode = { isLibrary, isDevelopment: !isLibrary && process.env.NODE_ENV === 'development' };
  if (options.production.mangle && !mode.isDevelopment) {
    console.warn(notMangled('a build with Rollup'));
  }
  const disk = new DiskResolver({ root });
  let project: Project;
  let bundler: PluginContext;
  let isJudged = false;

  function createProject(skippedFolders: readonly string[]): Project {
    const host: Host = {
      ...mode,
      root,
      skippedFolders,
      identity: `rollup,${mode.isDevelopment}`,
      resolvers: {},
      resolveImport: (specifier, from) => resolveWithoutLoading({ bundler, disk }, specifier, from),
      themeModule: themeSpecifier,
      dynamicModule: dynamicSpecifier,
    };
    return new Project(host, options);
  }

  function report(context: PluginContext, bundle: OutputBundle): void {
    const ids = [...context.getModuleIds()].filter((id) => isAbsolute(id));
    const outputs = Object.values(bundle).map((file) => {
      const read = (): string =>
        file.type === 'chunk' ? file.code : Buffer.from(file.source).toString();
      return [file.fileName, read] as const;
    });
    const problems = problemsOfBuild(project, {
      modules: ids.flatMap((id) => project.moduleOf(id) ?? []),
      entries: ids.map(pathOf).filter((path) => project.prepared.has(path)),
      kind: isLibrary ? 'library' : 'page',
      css: () => cssAmong(new Map(outputs)),
      hasTailwindRun: context.getWatchFiles().includes(project.classList.path),
      tailwindHelp: TAILWIND_HELP,
    });
    raise(problems, (text) => context.warn(text));
  }

  const plugin: Plugin = {
    name: 'csszyx',

    options(config) {
      const outputs = [
        (config as { output?: OutputOptions | OutputOptions[] }).output ?? [],
      ].flat();
      project ??= createProject(
        outputs.map(({ dir, file = '.' }) => resolve(dir ?? dirname(file))),
      );
    },

    buildStart: {
      // The scan asks the other plugins to resolve, so they must have started.
      order: 'post',
      sequential: true,
      async handler() {
        // eslint-disable-next-line @typescript-eslint/no-this-alias -- the host resolves through it
        bundler = this;
        disk.forget();
        isJudged = false;
        await project.scan();
        hostProject(project);
        for (const path of themeFiles(project)) this.addWatchFile(path);
      },
    },

    resolveId: {
      order: 'pre',
      async handler(id) {
        if (VIRTUAL.test(id)) return { id: `\0${id}`, moduleSideEffects: true };
        if (!RUNTIME.test(id)) return undefined;
        // The app's copy: a workspace package may not depend on csszyx at all.
        for (const specifier of new Set([id, ...RUNTIME_MODULES])) {
          const resolved = await this.resolve(specifier, join(root, 'package.json'));
          if (resolved) return resolved;
        }
        return undefined;
      },
    },

    load(id) {
      const specifier = id.slice(1);
      if (VIRTUAL.test(specifier)) return loadVirtualModule(project, specifier, mode);
      return isAbsolute(id) && !isBlock(id) ? project.recodedText(pathOf(id)) : undefined;
    },

    shouldTransformCachedModule: {
      // The first answer counts, and the CommonJS plugin has one for every module.
      order: 'pre',
      // Either may depend on files that are not its own.
      handler: ({ id }) =>
        project.moduleOf(id) || project.prepared.has(pathOf(id)) ? true : undefined,
    },

    transform: {
      order: 'pre',
      async handler(code, id) {
        if (!isAbsolute(id)) return undefined;
        if (isStylesheet(pathOf(id))) {
          const css = await project.prepareStylesheet(id, code);
          return css === undefined ? undefined : { code: css, map: null };
        }
        const module = isBlock(id) ? undefined : await project.compile(id, code);
        if (!module) return undefined;
        for (const path of importedFiles(project, module)) this.addWatchFile(path);
        if (!module.result.transformed) return undefined;
        return { code: module.result.code, map: sourceMapOf(module) ?? null };
      },
    },

    generateBundle: {
      // After the plugin that writes the CSS.
      order: 'post',
      handler(_output, bundle) {
        if (!isJudged) report(this, bundle);
        isJudged = true;
      },
    },
  };
  return plugin;
}
