import type { SourceFile, Theme } from '@csszyx/core';
import { checkFile } from './check-file';
import { createModuleLoader } from './disk/modules';
import type { CheckerOptions } from './options';
import { textOrEmpty } from './project/file-facts';
import { missingEntry } from './project/load-entry';
import { createProject, type Setup } from './project/project';
import type { Styles } from './project/styles';
import { readFile, type Reading } from './read';
import { readClassString } from './read/class-string';
import { CheckFailure, type CheckResult } from './result';
import { resolveSettings, type Settings } from './settings';

export interface Checker {
  readonly settings: Settings;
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

/** @throws An `OptionError` that names the option and what it takes. */
export function createChecker(options?: CheckerOptions): Checker {
  const settings = resolveSettings(options);
  const setupOf = createProject(settings);
  const loadModule = createModuleLoader({ readsPackages: true });

  async function run(
    file: SourceFile,
    read: (setup: Setup, theme: Theme | undefined) => Reading,
  ): Promise<CheckResult> {
    try {
      const setup = await setupOf(file);
      return await checkFile(file, { setup, settings, read: (theme) => read(setup, theme) });
    } catch (error) {
      if (!(error instanceof CheckFailure)) throw error;
      const { diagnostic, dependencies } = error;
      return { kind: 'failed', diagnostic, dependencies: [...dependencies] };
    }
  }

  return {
    settings,
    check: (file) =>
      run(file, ({ jsx }, theme) =>
        readFile(file, { ...settings.read, theme, jsx, loadModule, diagnostics: settings.levels }),
      ),
    checkClasses: (source, filename) => run({ filename, source }, () => readClassString(source)),
    async stylesOf(filename, unsaved) {
      const source = unsaved ?? (/\.html?$/i.test(filename) ? textOrEmpty(filename) : '');
      const file = { filename, source };
      const { judges, dependencies } = await setupOf(file);
      if (judges[0]) return judges[0];
      throw new CheckFailure(missingEntry(file), dependencies);
    },
  };
}
