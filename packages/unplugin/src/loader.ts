import { basename } from 'node:path';
import { mayHoldSz } from '@csszyx/compiler';
import { readText } from '@csszyx/tailwind';
import type { LoaderContext } from 'webpack';
import { dynamicPlaceholderCode } from './loader/dynamic';
import {
  DYNAMIC_FILE,
  placeholderPath,
  runtimeOf,
  SEEN_FILE,
  THEME_FILE,
} from './loader/placeholders';
import type { LoaderOptions, LoaderSession } from './loader/session';
import type { Settings } from './loader/settings';
import { workerSession } from './loader/worker-session';
import { AFTER_TAILWIND, finishStylesheet } from './mangle/loader';
import { STYLESHEET } from './project/file-kinds';
import { importedFiles, scanInputs, themeFiles, type Inputs } from './project/inputs';
import { sortOut, stackless } from './project/problems';
import { seenClassesCode, themeModuleCode } from './project/runtime-modules';
import { sourceMapOf, type SourceMap } from './project/source-map';

interface Job {
  readonly context: LoaderContext<LoaderOptions>;
  readonly settings: Settings;
  readonly session: LoaderSession;
}

interface Output {
  readonly code: string;
  readonly map?: SourceMap | undefined;
}

const SELF_ACCEPT = ['webpackHot', 'turbopackHot']
  .map((name) => `if (import.meta.${name}) import.meta.${name}.accept();\n`)
  .join('');

const PLACEHOLDERS = new Map([
  [THEME_FILE, loadTheme],
  [SEEN_FILE, loadSeenClasses],
  [DYNAMIC_FILE, loadDynamic],
]);

/** The loader that the plugins for webpack, Rspack and Next add. It is not for use by itself. */
export default function csszyxLoader(this: unknown, source: string, map?: unknown): void {
  const context = this as Job['context'];
  const done = context.async();
  load(context, source).then(
    (output) => done(null, output?.code ?? source, output ? output.map : (map as SourceMap)),
    (error: Error) => done(error),
  );
}

async function load(context: Job['context'], given: string): Promise<Output | undefined> {
  if (context.query === `?${AFTER_TAILWIND}`)
    return { code: await finishStylesheet(context, given) };
  const path = context.resourcePath;
  // The bundler has read the file as UTF-8, whatever it is.
  const recoded = given.includes('\uFFFD') || given.includes('\0') ? readText(path) : undefined;
  const source = recoded?.isRecoded ? recoded.text : given;
  const isStylesheet = STYLESHEET.test(path);
  const { settings, session: ofPlugin } = context.getOptions();
  const fill = PLACEHOLDERS.get(basename(path));
  const isPlaceholder = fill && path === placeholderPath(settings.root, basename(path));
  if (!isStylesheet && !isPlaceholder && !mayHoldSz(source)) return undefined;

  const job = { context, settings, session: ofPlugin?.() ?? workerSession(settings) };
  if (isStylesheet) return loadStylesheet(job, source);
  return isPlaceholder ? fill(job) : loadScript(job, source);
}

async function loadScript({ context, session }: Job, source: string): Promise<Output | undefined> {
  const compiled = await session.compile(context.resource, source);
  if (!compiled) return undefined;
  const { module, problems } = compiled;
  const project = await session.themed();
  const files = [...themeFiles(project), ...importedFiles(project, module)];
  dependOn(context, { files, folders: [] });
  // No file that exists now says when an entry or an import will.
  if (project.entries.length === 0 || module.reads.some(({ file }) => !file)) {
    dependOn(context, scanInputs(project));
  }
  if (module.result.readsBuild) dependOnClasses(context, scanInputs(project));
  // The plugin reports on such a module only if it has seen it in this process.
  if (!project.files.has(module.path)) context.cacheable(false);

  const { warnings, error } = sortOut(problems);
  for (const text of warnings) context.emitWarning(stackless(text));
  if (error) context.emitError(error);
  if (!module.result.transformed) return undefined;
  return { code: module.result.code, map: context.sourceMap ? sourceMapOf(module) : undefined };
}

async function loadStylesheet({ context, session }: Job, css: string): Promise<Output | undefined> {
  // Under Turbopack each would cost a scan.
  if (!/@(import|tailwind)\b/.test(css)) return undefined;
  const project = await session.scanned();
  const code = await project.prepareStylesheet(context.resourcePath, css);
  if (code === undefined) {
    // Were it cached as no entry, it would stay so when a sheet that it imports becomes one.
    dependOn(context, { files: [...project.stylesheets], folders: [] });
    return undefined;
  }
  dependOnClasses(context, scanInputs(project));
  return { code };
}

async function loadTheme({ context, session, settings }: Job): Promise<Output> {
  const project = await session.themed();
  dependOn(context, { files: themeFiles(project), folders: [] });
  // A stylesheet that is new may add to the theme.
  context.cacheable(false);
  const entry = project.entries[Number(new URLSearchParams(context.resourceQuery).get('entry'))];
  const code = themeModuleCode(entry?.theme, settings);
  const reportsUnseen = settings.isDevelopment && !settings.isLibrary;
  return { code: reportsUnseen ? `import './${SEEN_FILE}';\n${code}` : code };
}

async function loadSeenClasses({ context, session, settings }: Job): Promise<Output> {
  const project = await session.scanned();
  dependOnClasses(context, scanInputs(project));
  return {
    code: seenClassesCode(project.classList.classes, runtimeOf(settings.root)) + SELF_ACCEPT,
  };
}

async function loadDynamic({ context, session, settings }: Job): Promise<Output> {
  const project = await session.scanned();
  dependOnClasses(context, scanInputs(project));
  const code = await dynamicPlaceholderCode(project, context.resourceQuery);
  return { code: settings.isDevelopment ? `import './${SEEN_FILE}';\n${code}` : code };
}

function dependOn(context: Job['context'], { files, folders }: Inputs): void {
  for (const file of files) context.addDependency(file);
  for (const folder of folders) context.addContextDependency(folder);
}

function dependOnClasses(context: Job['context'], inputs: Inputs): void {
  dependOn(context, inputs);
  // A class may also come from a folder that did not exist before.
  context.cacheable(false);
}
