import { dirname, join } from 'node:path';
import type { Span } from '@csszyx/core';
import {
  findUp,
  isInside,
  surveyEntry,
  textOrEmpty,
  type DesignSystem,
  type Survey,
} from '@csszyx/tailwind';
import type { CompiledModule } from '../project/compile-module';
import type { Host, Release } from '../project/host';
import { isInNodeModules, relativePath } from '../project/paths';
import { importsIn } from '../project/specifiers';
import { createImportResolver, readPackageScript } from './imports';
import type { Mentions } from './mentions';

const STYLE_EXTENSIONS = 'css,pcss,postcss,scss,sass,less,styl';
const STYLESHEET = new RegExp(`\\.(${STYLE_EXTENSIONS.replaceAll(',', '|')})$`);
const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;
const IMPORTER = /\.([cm]?[jt]s|[jt]sx|html|vue|svelte|astro|mdx)$/;

/** For bundlers, linters and test runners. Under a router's folder, `tests/` is a URL. */
const TOOLING =
  /\.(config|test|spec|stories|d)\.\w+$|(^|\/)(__tests__|cypress)\/|(?<!\b(app|pages|routes)\/.*)(?<=^|\/)(tests?|e2e)\//;

export interface Scan {
  readonly host: Host;
  readonly release: Release;
  readonly modules: ReadonlyMap<string, CompiledModule>;
  readonly systems: readonly DesignSystem[];
  readonly isGenerated: (path: string) => boolean;
}

/** Gives `mentions` all that can reach a page without our having written it. */
export async function readOutsideText(scan: Scan, mentions: Mentions): Promise<void> {
  const { host, modules, systems } = scan;
  const nameOf = (path: string): string => relativePath(host.root, path);
  const surveys = await Promise.all(systems.map(({ path }) => surveyEntry(path, host)));
  const listed = new Set([...listFiles(scan, surveys), ...modules.keys()]);
  const candidates = new Set([...modules.values()].flatMap(({ result }) => [...result.classes]));

  function read(path: string): string[] {
    const module = modules.get(path);
    const text = module?.source ?? textOrEmpty(path);
    const place = nameOf(path);
    if (STYLESHEET.test(path)) {
      mentions.addStylesheet(text, place);
      return importsIn(text).flatMap((specifier) => [specifier, `./${specifier}`]);
    }
    if (!listed.has(path) && SCRIPT.test(path) && isInNodeModules(place)) {
      const script = readPackageScript(path, text);
      mentions.addText(script.text, place);
      return script.imports;
    }
    const outside = without(text, module?.result.reach?.ownText ?? []);
    mentions.addSource(outside, place);
    for (const candidate of surveys[0]?.candidatesIn(outside, path) ?? [])
      candidates.add(candidate);
    return IMPORTER.test(path) ? importsIn(text) : [];
  }

  const resolveImport = createImportResolver(host);
  const seen = new Set([...listed].filter((path) => isSource(scan, path)).sort());
  const followed = new Set<string>();
  // What a tool's file imports runs in no page, unless the app imports that file.
  const tooling = [...seen].filter((path) => !STYLESHEET.test(path) && TOOLING.test(nameOf(path)));
  for (const path of tooling) seen.delete(path);
  // The set grows while it is read.
  for (const path of seen) {
    for (const specifier of read(path)) {
      const key = `${dirname(path)}\0${specifier}`;
      if (followed.has(key)) continue;
      followed.add(key);
      for (const file of await resolveImport(specifier, path)) {
        const isText = IMPORTER.test(file) || STYLESHEET.test(file) || /\.(json|svg)$/.test(file);
        if (isText && !isOutput(scan, file)) seen.add(file);
      }
    }
  }

  for (const path of tooling) if (!seen.has(path)) read(path);

  for (const { path, css } of surveys) mentions.addStylesheet(css, nameOf(path));
  // A class's own rules may select others: `[&_.hidden]:p-1`, `prose`, any custom variant.
  for (const className of [...candidates].sort()) {
    for (const system of systems) {
      const css = system.hasCss(className) && system.cssOf(className);
      if (css) mentions.addStylesheet(css, `the CSS of \`${className}\``, className);
    }
  }
}

/** The files that Tailwind scans or would by default, the stylesheets among them, and static files. */
function listFiles({ host, release }: Scan, surveys: readonly Survey[]): string[] {
  // Through PostCSS, Tailwind scans from the package's folder, which may lie above the root.
  const base = findUp('package.json', host.root) ?? host.root;
  const ignored = [join(base, 'dist'), join(base, 'build'), join(base, 'out')];
  const own = [...new Set([base, host.root, ...release.staticFolders])].flatMap((folder) =>
    ['**/*', `**/*.{${STYLE_EXTENSIONS}}`]
      .flatMap((pattern) => surveys[0]?.filesIn(folder, pattern) ?? [])
      .filter((path) => !/(^|\/)(\.|node_modules\/)/.test(relativePath(folder, path)))
      .filter((path) => isInside(host.root, path) || !ignored.some((out) => isInside(out, path))),
  );
  return [...own, ...surveys.flatMap(({ files }) => files)];
}

function isOutput({ release }: Scan, path: string): boolean {
  return release.outputFolders.some((folder) => isInside(folder, path));
}

/**
 * Leaves out the bundles of earlier builds, which the scan reaches through a server's import or in
 * another build's folder. One build would see a bundle that the other does not.
 */
export function withoutBundles(scan: Scan): Scan {
  const modules = [...scan.modules].filter(([path, { result }]) => {
    const hasElements = result.reach?.renameable.length || result.reach?.shared.length;
    return hasElements || !/\.m?js$/.test(path) || !isOutput(scan, path);
  });
  return { ...scan, modules: new Map(modules) };
}

function isSource(scan: Scan, path: string): boolean {
  if (scan.modules.get(path)?.result.classes.size) return true;
  return !isOutput(scan, path) && !scan.isGenerated(path);
}

function without(text: string, spans: readonly Span[]): string {
  let from = 0;
  const parts = spans.map(({ start, end }) => {
    const part = text.slice(from, start);
    from = Math.max(from, end);
    return part;
  });
  return [...parts, text.slice(from)].join(' ');
}
