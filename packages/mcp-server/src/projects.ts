import { statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import {
  CheckFailure,
  createChecker,
  type Checker,
  type CheckFinding,
  type CheckResult,
  type Styles,
} from '@csszyx/checker';
import { RecentMap } from '@csszyx/checker/recent-map';
import type { Diagnostic } from '@csszyx/core';
import type { DesignSystem } from '@csszyx/tailwind';

/** The arguments that choose a project, and how strictly it judges. */
export interface ProjectRequest {
  readonly config_path?: string | undefined;
  readonly filename?: string | undefined;
  readonly canonical?: boolean | undefined;
  readonly theme_only?: boolean | undefined;
}

export interface Project {
  /** Where the text of a call is taken to be. No such file need exist. */
  readonly filename: string;
  readonly styles: Styles;
  check(source: string): Promise<CheckFinding[]>;
  checkClasses(classString: string): Promise<CheckFinding[]>;
  /** @throws In a Tailwind 3 project. */
  systemForSz(): DesignSystem;
}

export type OpenProject = (request: ProjectRequest) => Promise<Project>;

const STYLESHEET = /\.(css|pcss|postcss|scss)$/i;
// A config is run, so no other script may pass for one.
const CONFIG = /tailwind.*\.[cm]?[jt]s$/i;
const KEPT_CHECKERS = 8;

/** Each call sees the stylesheets and configs as they are then. */
export function createProjects(cwd: string): OpenProject {
  const checkers = new RecentMap<Checker>(KEPT_CHECKERS);

  function checkerFor(css: string | undefined, request: ProjectRequest): Checker {
    const { canonical, theme_only: themeOnly } = request;
    const key = JSON.stringify([css, canonical, themeOnly]);
    const checker = checkers.get(key) ?? createChecker({ cwd, css, canonical, themeOnly });
    checkers.set(key, checker);
    return checker;
  }

  return async (request) => {
    const { entry, folder } = locate(resolve(cwd, request.config_path ?? '.'));
    const filename = request.filename
      ? resolve(cwd, request.filename)
      : join(folder, 'snippet.tsx');
    const checker = checkerFor(entry, request);
    const styles = await checker.stylesOf(filename).catch((error: unknown) => {
      throw error instanceof CheckFailure ? failureOf(error.diagnostic) : error;
    });
    return {
      filename,
      styles,
      check: async (source) => findingsOf(await checker.check({ filename, source })),
      checkClasses: async (classes) => findingsOf(await checker.checkClasses(classes, filename)),
      systemForSz() {
        if (styles.system) return styles.system;
        throw new Error(
          `${styles.path} sets up Tailwind 3, and sz needs Tailwind 4. Write classes, and check them with validate_class_string.`,
        );
      },
    };
  };
}

function locate(path: string): { entry: string | undefined; folder: string } {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) return { entry: undefined, folder: path };
  if (stats?.isFile() && (STYLESHEET.test(path) || CONFIG.test(basename(path)))) {
    return { entry: path, folder: dirname(path) };
  }
  throw new Error(
    `config_path names ${path}, which ${stats ? 'is no stylesheet or Tailwind config' : 'does not exist'}. ` +
      'Give the CSS file that imports Tailwind, a tailwind.config.js of Tailwind 3, or a folder of the project.',
  );
}

function findingsOf(result: CheckResult): CheckFinding[] {
  if (result.kind === 'failed') throw failureOf(result.diagnostic);
  return result.findings;
}

/** The checker's own remedies name its options, which an agent does not have. */
function failureOf({ code, message, help }: Diagnostic): Error {
  const remedies: Partial<Record<string, string>> = {
    'broken-entry': 'Nothing was checked. Correct it and call again, or give another config_path.',
    'missing-entry': 'Nothing was checked. Give its path as config_path.',
  };
  return new Error(`${code}: ${message} ${remedies[code] ?? help}`);
}
