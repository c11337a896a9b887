import { transformOxc } from '@csszyx/compiler';
import { createDiagnostic, type Diagnostic, type Finding, type SourceFile } from '@csszyx/core';
import { diagnose, isTailwindClass, type DesignSystem } from '@csszyx/tailwind';
import type { CheckerOptions } from './options';
import { loadStyles, type Styles } from './project/styles';
import { CheckFailure, type CheckResult } from './result';
import { resolveSettings, type Settings } from './settings';

export interface Checker {
  readonly settings: Settings;
  /** `filename` is absolute. An edited stylesheet is noticed by itself. */
  check(file: SourceFile): Promise<CheckResult>;
  /** Judges the classes of one element, as in a file or folder at `forPath`. */
  checkClasses(classString: string, forPath: string): Promise<CheckResult>;
  /** What judges the file at `path`. Rejects with a `CheckFailure`. */
  stylesOf(path: string): Promise<Styles>;
}

/** @throws An `OptionError` that names the option and what it takes. */
export function createChecker(options?: CheckerOptions): Checker {
  const settings = resolveSettings(options);
  const stylesOf = (path: string): Promise<Styles> => loadStyles(path, settings);

  async function run(
    file: SourceFile,
    find: (system: DesignSystem) => Diagnostic[],
    inSz: boolean,
  ): Promise<CheckResult> {
    try {
      const { system, dependencies } = await stylesOf(file.filename);
      const findings = (system ? find(system) : []).map((diagnostic) => {
        const original = file.source.slice(diagnostic.start, diagnostic.end);
        return { ...diagnostic, original, inSz, suggestions: [] };
      });
      return { kind: 'checked', findings, dependencies: [...dependencies] };
    } catch (error) {
      if (!(error instanceof CheckFailure)) throw error;
      const { diagnostic, dependencies } = error;
      return { kind: 'failed', diagnostic, dependencies: [...dependencies] };
    }
  }

  function inClasses(file: SourceFile, system: DesignSystem): Diagnostic[] {
    return [...file.source.matchAll(/\S+/g)].flatMap(({ 0: name, index: start }) => {
      if (isTailwindClass(name, system)) return [];
      const message = `\`${name}\` has no CSS.`;
      const finding: Finding = { code: 'unknown-class', message, help: 'Correct or remove it.' };
      const place = { file, start, end: start + name.length };
      return createDiagnostic(finding, place, settings.levels) ?? [];
    });
  }

  return {
    settings,
    stylesOf,
    check(file) {
      const inSz = (system: DesignSystem): Diagnostic[] => {
        const result = transformOxc(file.source, file.filename, { theme: system.theme });
        return diagnose(result, system, settings.levels);
      };
      return run(file, inSz, true);
    },
    checkClasses(source, filename) {
      const file = { filename, source };
      return run(file, (system) => inClasses(file, system), false);
    },
  };
}
