import { createHash } from 'node:crypto';
import { join, resolve } from 'node:path';
import { inspect } from 'node:util';
import { readText } from '@csszyx/tailwind';
import type { Compilation, Compiler, Configuration, NormalModule } from 'webpack';
import { builtEntry, type Settings } from '../loader/settings';
import { filesMatching } from '../project/globs';
import type { Release } from '../project/host';
import type { Project } from '../project/project';
import { AFTER_TAILWIND, type WithMangler } from './loader';
import { ANY_STYLESHEET, type Mangler } from './mangler';
import { notMangled } from './options';

const NAME = 'csszyx:mangle';

interface Target {
  readonly config: Pick<Configuration, 'mode' | 'module'>;
  readonly output: string;
  readonly isRspack: boolean;
}

/** What a production build of an app writes and copies, unless it cannot be mangled safely. */
export function releaseOf(settings: Settings, target: Target): Release | undefined {
  const { root, options, isDevelopment } = settings;
  if (isDevelopment || process.env.WEBPACK_SERVE) return undefined;
  const obstacle = obstacleOf(settings, target);
  if (obstacle && options.production?.mangle) console.warn(notMangled(obstacle));
  if (obstacle) return undefined;
  return { outputFolders: [resolve(root, target.output)], staticFolders: [join(root, 'public')] };
}

function obstacleOf(
  { isLibrary, options }: Settings,
  { config, isRspack }: Target,
): string | undefined {
  if (isLibrary) return 'a library';
  // It has no hook to add a loader to one module, or to refuse one from its cache.
  if (isRspack) return 'a build with Rspack';
  if (config.mode === 'none') return "a build in the mode 'none'";
  // Its workers compile by themselves, without the map.
  const rules = options.production?.mangle ? inspect(config.module?.rules, { depth: 12 }) : '';
  return rules.includes('thread-loader') ? 'a build with thread-loader' : undefined;
}

/** Renames in stylesheets before they are hashed, and keeps a cache from mixing two maps. */
export function attachMangler(compiler: Compiler, project: Project): void {
  if ('rspack' in compiler) return;
  const { mangler } = project;
  const isAffected = ({ resource }: NormalModule): boolean =>
    ANY_STYLESHEET.test(resource) || project.moduleOf(resource) !== undefined;

  // Also for child compilations, in which stylesheets may be extracted.
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const hooks = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    const key = mangler && createHash('sha256').update(mangler.cacheKey).digest('hex');
    hooks.needBuild.tap(NAME, (module) =>
      isAffected(module) && module.buildInfo?.[NAME] !== key ? true : undefined,
    );
    if (!mangler) return;
    if (!compilation.compiler.isChild()) {
      compilation.hooks.afterSeal.tap(NAME, () => warnOfPagesInOutput(compilation, mangler));
    }
    hooks.loader.tap(NAME, (context, module) => {
      (context as WithMangler).csszyxMangler = mangler;
      if (module.buildInfo && isAffected(module)) module.buildInfo[NAME] = key;
    });
    hooks.beforeLoaders.tap(NAME, (loaders, module) => {
      const isAdded = loaders.some(({ options }) => options === AFTER_TAILWIND);
      const at = ANY_STYLESHEET.test(module.resource) && !isAdded ? placeIn(module) : -1;
      if (at >= 0) loaders.splice(at, 0, { loader: builtEntry('loader'), options: AFTER_TAILWIND });
    });
  });
}

/** The scan skips the output folder, yet a project may keep a page of its own there. */
function warnOfPagesInOutput(compilation: Compilation, mangler: Mangler): void {
  const { path: cwd = '', clean } = compilation.outputOptions;
  const pages = clean ? [] : filesMatching(['*.html'], { cwd, absolute: false });
  for (const page of pages.filter((name) => !compilation.getAsset(name))) {
    const lost = mangler.lostIn(readText(join(cwd, page)).text);
    if (lost.length === 0) continue;
    const message = `[csszyx] ${page} in the output folder uses classes that were renamed: ${lost.join(' ')}. Unless it is written anew, add them to \`manglePreserve\`.`;
    compilation.warnings.push(new compilation.compiler.webpack.WebpackError(message));
  }
}

/** Loaders run from last to first. This is the last place where the text is CSS, or -1. */
function placeIn({ loaders, type }: NormalModule): number {
  const indexOf = (name: RegExp): number => loaders.findIndex(({ loader }) => name.test(loader));
  const toScript = indexOf(/[\\/](lightning)?css-loader[\\/]/);
  if (toScript >= 0) return toScript + 1;
  return type.startsWith('css') ? 0 : indexOf(/postcss-loader|@tailwindcss[\\/]webpack/);
}
