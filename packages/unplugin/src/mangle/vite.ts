import { relative, resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Release } from '../project/host';
import { raise } from '../project/problems';
import type { Project } from '../project/project';
import { ANY_STYLESHEET } from './mangler';
import { notMangled } from './options';

/** What a production build of an app writes and copies. `undefined` for any other run. */
export function releaseOf(config: ResolvedConfig, root: string): Release | undefined {
  const { command, mode, build, environments, publicDir } = config;
  const isDevelopment = mode === 'development' || process.env.NODE_ENV === 'development';
  if (command !== 'build' || isDevelopment || build.lib || build.watch) return undefined;
  const builds = [build, ...Object.values(environments).map((environment) => environment.build)];
  // The project's root is the real path of Vite's.
  const inRoot = (folder: string): string =>
    resolve(root, relative(config.root, resolve(config.root, folder)));
  return {
    outputFolders: builds.map(({ outDir }) => inRoot(outDir)),
    staticFolders: publicDir ? [inRoot(publicDir)] : [],
  };
}

/** Runs after Vite's own CSS step, and so after Tailwind, and before any file is named. */
export function manglePlugin(getProject: () => Project, standIns: RegExp): Plugin {
  return {
    name: 'csszyx:mangle',
    apply: 'build',
    configResolved({ build, logger }) {
      if (build.lib) logger.warnOnce(notMangled('a library'));
      else if (build.watch) logger.warnOnce(notMangled('a build with `--watch`'));
    },
    transform: {
      filter: { id: { include: ANY_STYLESHEET, exclude: standIns } },
      async handler(code, id) {
        const finished = await getProject().mangler?.finishStylesheet(id, code);
        if (!finished) return undefined;
        const { css, problems } = finished;
        raise(problems, (text) => this.warn(text));
        return css === code ? undefined : { code: css, map: { mappings: '' } };
      },
    },
  };
}
