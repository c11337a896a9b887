import { basename, dirname, join, resolve } from 'node:path';
import { diagnose } from '@csszyx/tailwind';
import { finishPage, hasRelativeUrl, readPage } from '@csszyx/templates';
import fastGlob from 'fast-glob';
import { isInNodeModules, relativePath } from '../project/paths';
import { errorOf, formatProblem, inOrder, isError, type Problem } from '../project/problems';
import { ASSET_FOLDER, Assets } from './assets';
import type { Build, Directories, EleventyConfig, RenderedPage } from './config';
import type { Options } from './options';
import { Origins } from './origins';
import { Stylesheets } from './stylesheets';

/** One Eleventy project, over all the builds of a process. */
export class EleventySite {
  readonly #root = process.cwd();
  readonly #config: EleventyConfig;
  readonly #directories: Directories;
  readonly #options: Options;
  #stylesheets: Stylesheets;
  #isLoaded = false;
  #origins: Origins;
  #problems: Problem[] = [];
  #queue: Promise<unknown> = Promise.resolve();
  /** They outlast a build that fails, whose pages the next one may not render again. */
  #assets = new Assets();

  constructor(config: EleventyConfig, options: Options) {
    this.#config = config;
    this.#directories = config.directories;
    this.#options = options;
    this.#stylesheets = new Stylesheets(this.#root, options);
    this.#origins = new Origins(this.#root, this.#directories);
  }

  /** Globs, from the root. They take in the stylesheets that an edit may yet import. */
  async watchTargets(): Promise<string[]> {
    // The build will say what is wrong, and the watcher must see the edit that mends it.
    await this.start().catch(() => undefined);
    const { dependencies, entries } = this.#stylesheets;
    const globOf = (path: string): string =>
      fastGlob.posix.escapePath(relativePath(this.#root, path) || '.');
    const folders = [resolve(this.#directories.input), ...entries.map(({ path }) => dirname(path))];
    const files = [...dependencies.keys()].filter((path) => !isInNodeModules(path));
    return [
      ...new Set([...folders.map((folder) => `${globOf(folder)}/**/*.css`), ...files.map(globOf)]),
    ];
  }

  async start(): Promise<void> {
    this.#problems = [];
    this.#origins = new Origins(this.#root, this.#directories);
    if (this.#isLoaded && this.#stylesheets.isCurrent) return;
    this.#isLoaded = false;
    this.#stylesheets = new Stylesheets(this.#root, this.#options);
    await this.#stylesheets.load(resolve(this.#directories.output));
    this.#isLoaded = true;
  }

  transform(content: string, { inputPath, outputPath }: RenderedPage): Promise<string> | string {
    if (!outputPath || !/\.html?$/i.test(outputPath) || typeof content !== 'string') return content;
    // Eleventy starts every page at once, and a thousand of Tailwind's compilers would fill the heap.
    const styled = this.#queue.then(() =>
      this.#style(content, resolve(inputPath), resolve(outputPath)),
    );
    this.#queue = styled.catch(() => undefined);
    return styled;
  }

  async #style(content: string, template: string, output: string): Promise<string> {
    const pageCss = /text\/tailwindcss/i.test(content) ? readPage(content).tailwindCss : '';
    const { builder, compileHtml } = await this.#stylesheets.stylerOf(template, pageCss);
    const result = compileHtml(content, relativePath(this.#root, output));
    const diagnostics = diagnose(result, builder.system, this.#options.diagnostics);
    if (diagnostics[0])
      this.#problems.push(...this.#origins.trace(diagnostics, { content, template }));

    const page = readPage(result.code);
    const hasClasses = [...page.classes].some((name) => builder.system.hasCss(name));
    if (!page.isDocument && !hasClasses) return result.code;
    const candidates = [...page.classes, ...builder.candidatesIn(page.code, 'js')];
    // URLs are relative, so that they hold under any path prefix. These have no one URL to count from.
    const isUnplaced =
      !page.isDocument || page.base !== undefined || basename(output) === '404.html';
    const folder = join(resolve(this.#directories.output), ASSET_FOLDER);
    const urlOf = (name: string): string =>
      isUnplaced
        ? this.#config.getFilter('url')(`/${ASSET_FOLDER}/${name}`)
        : relativePath(dirname(output), join(folder, name));
    const assets = this.#assets;
    assets.addPage(output);

    if (
      this.#options.output !== 'link' ||
      isUnplaced ||
      [pageCss, ...candidates].some(hasRelativeUrl)
    ) {
      const css = await builder.build(candidates, (path) => urlOf(assets.addFile(path)));
      // In CSS, `\/` is a slash.
      const stylesheet = `<style>${css.replace(/<\/(?=style)/gi, '<\\/')}</style>`;
      return finishPage(page, { stylesheet });
    }
    const name = assets.addSheet(await builder.build(candidates, (path) => assets.addFile(path)));
    return finishPage(page, { stylesheet: `<link rel="stylesheet" href="${urlOf(name)}">` });
  }

  finish({ runMode }: Build): void {
    this.#assets.write(resolve(this.#directories.output));
    this.#assets = new Assets();
    const problems = inOrder(this.#problems);
    const fatal = runMode === 'build' ? problems.filter(isError) : [];
    for (const problem of problems) {
      if (!fatal[0] || !isError(problem))
        console[problem.severity](`[csszyx] ${formatProblem(problem)}\n`);
    }
    if (fatal[0]) throw errorOf(fatal);
  }
}
