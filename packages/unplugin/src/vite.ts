import type { Plugin, ResolvedConfig } from 'vite';
import { manglePlugin } from './mangle/vite';
import { resolveOptions, type Options } from './options';
import { isBlock, TEMPLATE } from './project/file-kinds';
import { pathOf } from './project/paths';
import { Project } from './project/project';
import { recoveryPlugin } from './recovery/vite-plugin';
import { BuildSession } from './vite/build-session';
import { DevSession } from './vite/dev-session';
import { dynamicPlugin } from './vite/dynamic-plugin';
import { ViteHost } from './vite/host';
import { jsxInJs } from './vite/jsx-in-js';
import { nativePlugins } from './vite/native-plugin';
import { pagesPlugin } from './vite/pages-plugin';
import { runtimePlugin } from './vite/runtime-plugin';
import type { Session } from './vite/session';

export type { Options };

const SCRIPT = /\.(m?[jt]s|[jt]sx)(\?|$)/;
/** Also the `<style>` of an HTML, Vue or Svelte file, whose id ends in `.css`. */
const STYLESHEET = /\.(p|post)?css([?&]|$)/;
/** Modules that only stand for a file, and dependencies that Vite has bundled. */
const STAND_IN = /[?&](raw|url|worker|sharedworker|commonjs-\w+)(&|$)|\/\.vite\//;

/** Compiles `sz` and hands its classes to Tailwind. It may stand anywhere among the plugins. */
export default function csszyx(options: Options = {}): Plugin[] {
  const resolvedOptions = resolveOptions(options);
  let host: ViteHost;
  let project: Project;
  let session: Session;

  function start(config: ResolvedConfig): void {
    if (!('environments' in config)) {
      throw new Error(
        'csszyx/vite needs Vite 6 or later. Upgrade Vite, or the framework that brings it.',
      );
    }
    host = new ViteHost(config);
    project = new Project(host, resolvedOptions);
    session = config.command === 'build' ? new BuildSession(project) : new DevSession(project);
  }

  const compile: Plugin = {
    name: 'csszyx',
    enforce: 'pre',
    configResolved: start,

    configureServer(server) {
      session.attach?.(server);
    },

    async buildStart() {
      if (this.environment.mode === 'build') host.useBundler(this);
      await project.scan();
    },

    load: {
      filter: { id: { include: [SCRIPT, TEMPLATE, STYLESHEET], exclude: STAND_IN } },
      async handler(id) {
        await project.settled();
        const text = project.recodedText(pathOf(id));
        if (text === undefined || id.includes('?html-proxy') || isBlock(id)) return undefined;
        this.addWatchFile(pathOf(id));
        return text;
      },
    },

    transform: {
      // With `enforce` alone, a Tailwind plugin that is listed earlier would see the CSS first.
      order: 'pre',
      filter: { id: { include: [SCRIPT, TEMPLATE, STYLESHEET], exclude: STAND_IN } },
      async handler(code, id) {
        await project.settled();
        if (!STYLESHEET.test(id)) {
          if (isBlock(id)) return undefined;
          return session.transformed(await project.compile(id, code), id, this.environment);
        }
        const css = await project.prepareStylesheet(id, code);
        if (css === undefined) return undefined;
        session.entering(id, this.environment);
        return { code: css, map: null };
      },
    },

    async watchChange(id) {
      await session.fileChanged?.(pathOf(id));
    },

    hotUpdate(update) {
      // Vue's plugin would take a module that we add for the template's own.
      if (TEMPLATE.test(update.file)) return undefined;
      return session.hotUpdate?.(update, this.environment);
    },

    buildEnd(error) {
      if (!error) session.buildEnd?.(this);
    },
  };

  // Runs after Vite's own CSS step, and so after Tailwind, be it a Vite or a PostCSS plugin.
  const verify: Plugin = {
    name: 'csszyx:verify',
    // A framework's plugin narrows an update to its own modules, so ours are added after it.
    hotUpdate: {
      order: 'post',
      handler(update) {
        if (!TEMPLATE.test(update.file)) return undefined;
        return session.hotUpdate?.(update, this.environment);
      },
    },
    transform: {
      filter: { id: { include: STYLESHEET, exclude: STAND_IN } },
      handler(css, id) {
        session.built(css, id);
      },
    },
  };

  return [
    // First, to read typed constants as they are written.
    ...nativePlugins(() => project, STAND_IN),
    compile,
    pagesPlugin(
      () => project,
      () => session,
    ),
    runtimePlugin(() => project),
    dynamicPlugin(() => project),
    jsxInJs((id) => project.moduleOf(id)),
    verify,
    recoveryPlugin(() => project),
    ...(resolvedOptions.production.mangle ? [manglePlugin(() => project, STAND_IN)] : []),
  ];
}
