import { resolve } from 'node:path';
import type { SourceFile, Theme } from '@csszyx/core';
import { checkFile } from './check-file';
import { createModuleLoader } from './disk/modules';
import { sourceAt } from './disk/source-text';
import { oncePer } from './memoize';
import type { CheckerOptions } from './options';
import { missingEntry } from './project/load-entry';
import { createProject, type Setup } from './project/project';
import { createOptionsFinder, type ProjectOptions } from './project/project-options';
import type { Styles } from './project/styles';
import { readFile, type Reading } from './read';
import { readClassString } from './read/class-string';
import { CheckFailure, type CheckResult } from './result';
import { resolveSettings, type Settings } from './settings';

export interface Checker {
  /** From the given options alone. */
  readonly settings: Settings;
  /** With `csszyx.check` of the nearest `package.json` that has it, under the given options. */
  settingsOf(path: string): Settings;
  /** Whether `csszyx.check.ignore` matches the file. `check` judges it all the same, if asked. */
  isIgnored(path: string): boolean;
  /** `filename` is absolute. An edited stylesheet is noticed by itself. */
  check(file: SourceFile): Promise<CheckResult>;
  /** Judges the classes of one element, as in a file or folder at `forPath`. */
  checkClasses(classString: string, forPath: string): Promise<CheckResult>;
  /**
   * What judges the file at `path`. Rejects with a `CheckFailure`.
   *
   * @param unsaved Its text in an editor, since a page may hold a theme of its own.
   */
  stylesOf(path: string, unsaved?: string): Promise<Styles>;
}

type Read = (settings: Settings, setup: Setup, theme: Theme | undefined) => Reading;

/** @throws An `OptionError` that names the option and what it takes. */
export function createChecker(options: CheckerOptions = {}): Checker {
  const settings = resolveSettings(options);
  const findOptions = createOptionsFinder(options);
  const loadModule = createModuleLoader({ readsPackages: true });
  const projectOf = oncePer(createProject);

  function optionsOf(path: string): ProjectOptions | undefined {
    const found = findOptions(resolve(settings.root, path));
    if (found instanceof CheckFailure) throw found;
    return found;
  }

  async function run(file: SourceFile, read: Read): Promise<CheckResult> {
    const manifests: string[] = [];
    try {
      const own = optionsOf(file.filename);
      if (own) manifests.push(own.manifest);
      const local = own?.settings ?? settings;
      const setup = await projectOf(local)(file);
      const result = await checkFile(file, {
        setup,
        settings: local,
        read: (theme) => read(local, setup, theme),
      });
      return { ...result, dependencies: [...result.dependencies, ...manifests] };
    } catch (error) {
      if (!(error instanceof CheckFailure)) throw error;
      const { diagnostic, dependencies } = error;
      return { kind: 'failed', diagnostic, dependencies: [...dependencies, ...manifests] };
    }
  }

  // `check` reports options that cannot be read.
  function readableOptionsOf(path: string): ProjectOptions | undefined {
    const found = findOptions(resolve(settings.root, path));
    return found instanceof CheckFailure ? undefined : found;
  }

  return {
    settings,
    settingsOf: (path) => readableOptionsOf(path)?.settings ?? settings,
    isIgnored: (path) => readableOptionsOf(path)?.isIgnored(path) ?? false,
    check: (file) =>
      run(file, ({ read, levels }, { jsx }, theme) =>
        readFile(file, { ...read, theme, jsx, loadModule, diagnostics: levels }),
      ),
    checkClasses: (source, filename) => run({ filename, source }, () => readClassString(source)),
    async stylesOf(filename, unsaved) {
      const source = unsaved ?? (/\.html?$/i.test(filename) ? sourceAt(filename) : '');
      const file = { filename, source };
      const { judges, dependencies } = await projectOf(optionsOf(filename)?.settings ?? settings)(
        file,
      );
      if (judges[0]) return judges[0];
      throw new CheckFailure(missingEntry(file), dependencies);
    },
  };
}
