import { resolve } from 'node:path';
import { splice } from '@csszyx/compiler/syntax';
import type { Place, SourceFile } from '@csszyx/core';
import type { Sheets } from '@csszyx/native/compiler';
import { MENTIONS_ENTRY } from '@csszyx/native/entries';
import { extractedFiles, unextracted } from '@csszyx/native/extraction';
import { nearestEntries } from '@csszyx/tailwind';
import type { Plugin } from 'vite';
import { ImportedFiles, type Read } from '../project/imported-files';
import { pathOf, relativePath, withSlashes } from '../project/paths';
import { problemAt, raise } from '../project/problems';
import type { Project } from '../project/project';

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)(\?|$)/;

const UNEXTRACTED = unextracted(
  'Add `csszyx/native/babel` to the plugins of its `babelConfig`, and this file to its `include`.',
);

interface TwModule {
  readonly entry: string | undefined;
  /** The other files that its styles come from. */
  readonly dependencies: readonly string[];
  readonly needsCss?: Place | undefined;
}

/** Compiles `tw()`. Its compiler is loaded with the first file that imports `tw`. */
export function nativePlugins(getProject: () => Project, standIn: RegExp): Plugin[] {
  const modules = new Map<string, TwModule>();
  let sheets: Sheets | undefined;
  let imported: ImportedFiles | undefined;
  let usesPostcss = false;

  const entryOf = (path: string): string | undefined =>
    nearestEntries(path, getProject().entries)[0]?.path;

  const compile: Plugin = {
    name: 'csszyx:native',
    enforce: 'pre',

    transform: {
      // Before Babel, which hands `css.create` to StyleX.
      order: 'pre',
      filter: { id: { include: SCRIPT, exclude: standIn }, code: MENTIONS_ENTRY },
      async handler(source, id) {
        const project = getProject();
        const { root, host, levels } = project;
        const path = pathOf(id);
        if (!MENTIONS_ENTRY.test(source)) return undefined;
        await project.settled();
        const { compileTw, Sheets } = await import('@csszyx/native/compiler');
        sheets ??= new Sheets({ root, resolvers: host.resolvers });
        const files = (imported ??= new ImportedFiles(host));
        const entry = entryOf(path);
        // If the stylesheet fails to load, mending it must bring the module back.
        if (!modules.has(path)) modules.set(path, { entry, dependencies: entry ? [entry] : [] });
        const loaded = await sheets.get(entry);
        const file = { filename: relativePath(root, path), source };

        for (;;) {
          const reads: Read[] = [];
          const loadModule = (specifier: string, importer: string): SourceFile | undefined => {
            reads.push({ specifier, importer, file: files.get(specifier, importer) });
            return reads.at(-1)?.file;
          };
          const { program, edits, imports, problems, needsCss } = compileTw(file, {
            sheet: loaded.sheet,
            platform: 'web',
            diagnostics: levels,
            loadModule,
          });
          if (!(await files.areCurrent(reads))) continue;

          const read = reads.flatMap((each) =>
            each.file ? resolve(root, each.file.filename) : [],
          );
          const dependencies = [...loaded.dependencies, ...read];
          modules.set(path, { entry, dependencies, needsCss });
          project.hasNativeStyles = true;
          // A dev server would take a watched stylesheet for an import, and run it.
          if (this.environment.mode === 'build')
            for (const each of dependencies) this.addWatchFile(each);
          raise(problems, (text) => this.warn(text));
          if (!program || edits.length === 0) return undefined;
          const { code, createMap } = splice(file, { program, edits, imports });
          return { code, map: { ...createMap(), sources: [path] } };
        }
      },
    },

    watchChange(id) {
      imported?.refresh(pathOf(id));
    },

    hotUpdate({ file, modules: changed }) {
      const { moduleGraph, logger } = this.environment;
      const stale = [...modules].filter(
        ([path, { entry, dependencies }]) =>
          dependencies.includes(pathOf(file)) || entry !== entryOf(path),
      );
      const nodes = stale.flatMap(([path]) => [
        ...(moduleGraph.getModulesByFile(withSlashes(path)) ?? []),
      ]);
      if (nodes.length === 0) return undefined;
      if (usesPostcss && stale.some(([, { needsCss }]) => needsCss)) {
        logger.warn(
          "csszyx: React Strict DOM's PostCSS plugin reads a file again only when that file is " +
            'saved. Restart Vite to give the tw() calls that depend on this edit their new CSS.',
        );
      }
      return [...new Set([...changed, ...nodes])];
    },

    buildEnd(error) {
      if (error || !usesPostcss || this.environment.mode !== 'build') return;
      const problems = [...modules].flatMap(([path, { needsCss }]) =>
        needsCss && !extractedFiles().has(path)
          ? problemAt(UNEXTRACTED, needsCss, getProject().levels)
          : [],
      );
      raise(problems, (text) => this.warn(text));
    },
  };

  const noticePostcss: Plugin = {
    name: 'csszyx:native-css',
    enforce: 'pre',
    transform: {
      filter: { id: /\.css(\?|$)/, code: '@react-strict-dom' },
      handler(css) {
        usesPostcss ||= css.includes('@react-strict-dom');
      },
    },
  };

  return [compile, noticePostcss];
}
