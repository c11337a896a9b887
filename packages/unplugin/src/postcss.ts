import { realpathSync } from 'node:fs';
import type { Plugin, PluginCreator, Result, Root } from 'postcss';
import type { Settings } from './loader/settings';
import { workerSession } from './loader/worker-session';
import { notMangled } from './mangle/options';
import { settingsFromNext } from './next/handover';
import { resolveOptions, type Options } from './options';
import { missingTailwind } from './project/delivery';
import { hostedProject } from './project/hosted';
import { scanInputs } from './project/inputs';
import { raise, stackless } from './project/problems';
import type { Project } from './project/project';

export interface PostcssOptions extends Options {
  /**
   * The project's folder.
   * @default the working directory
   */
  readonly root?: string;
}

const NAME = 'csszyx';
const WATCHED = '**/*.{js,jsx,mjs,ts,tsx,mts,css,json}';
const TAILWIND_HELP = "Add '@tailwindcss/postcss' to the PostCSS config, after 'csszyx/postcss'.";

/** Hands the classes of `sz` to Tailwind. It goes before `@tailwindcss/postcss`. */
const csszyx: PluginCreator<PostcssOptions> = Object.assign(createPlugin, {
  postcss: true as const,
});
export default csszyx;

function createPlugin({ root = '.', ...options }: PostcssOptions = {}): Plugin {
  resolveOptions(options);

  async function projectOf(stylesheet: string): Promise<Project> {
    const hosted = hostedProject(stylesheet);
    await hosted?.settled();
    const own = (): Settings => ({
      root: realpathSync(root),
      options,
      isDevelopment: process.env.NODE_ENV !== 'production',
      skippedFolders: [],
    });
    return hosted ?? workerSession(settingsFromNext() ?? own()).scanned();
  }

  return {
    postcssPlugin: NAME,
    async Once(sheet, { result, parse }) {
      const hasTailwind = checkOrder(sheet, result);
      const { from } = result.opts;
      if (!from || !mayBeEntry(sheet)) return;
      const project = await projectOf(from);
      if (options.production?.mangle && !project.mangler) result.warn(notMangled('PostCSS alone'));
      const css = sheet.toString();
      const prepared = await project.prepareStylesheet(from, css);
      // Were it cached as no entry, it would stay so when a sheet that it imports becomes one.
      reportInputs(project, result, prepared !== undefined);
      if (prepared === undefined) return;
      sheet.append(parse(prepared.slice(css.length).replace(/^;/, ''), { from }).nodes);

      if (hasTailwind) return;
      raise(missingTailwind(project, from, TAILWIND_HELP), (text) => result.warn(text));
    },
  };
}

/** Whether Tailwind follows. Throws if it has run already, since every class would be lost. */
function checkOrder(sheet: Root, { processor }: Result): boolean {
  const names = processor.plugins.map((plugin) => (plugin as Partial<Plugin>).postcssPlugin);
  const tailwind = names.indexOf('tailwindcss');
  if (tailwind >= 0 && tailwind < names.indexOf(NAME) && !hasClassList(sheet)) {
    const message =
      "csszyx: the PostCSS config lists 'csszyx/postcss' after '@tailwindcss/postcss', so no " +
      '`sz` class would have CSS. Move it before.';
    throw stackless(message);
  }
  return tailwind >= 0;
}

/** A bundler's plugin has added it to the stylesheet already. */
function hasClassList({ source }: Root): boolean {
  return /^@source ".*\.csszyx\/classes-/m.test(source?.input.css ?? '');
}

/** Spares most stylesheets the scan. */
function mayBeEntry(sheet: Root): boolean {
  const reaches = sheet.walkAtRules(/^(import|tailwind)$/, () => false) === false;
  return reaches && !hasClassList(sheet);
}

function reportInputs(project: Project, { messages, opts }: Result, isEntry: boolean): void {
  const origin = { plugin: NAME, parent: opts.from };
  const { files, folders } = isEntry
    ? scanInputs(project)
    : { files: [...project.stylesheets], folders: [] };
  for (const file of files) {
    if (file !== opts.from) messages.push({ ...origin, type: 'dependency', file });
  }
  for (const dir of folders)
    messages.push({ ...origin, type: 'dir-dependency', dir, glob: WATCHED });
}
