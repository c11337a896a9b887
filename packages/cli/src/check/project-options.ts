import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createChecker, OptionError, type Checker, type CheckerOptions } from '@csszyx/checker';
import { nameFrom } from '@csszyx/checker/disk';
import { Failure, messageOf } from '../failure';
import { matcher } from '../files/discover';
import { naming, readTextFile } from '../files/text-file';
import type { CheckFlags } from './flags';

interface Setup {
  readonly checker: Checker;
  readonly isIgnored: (path: string) => boolean;
}

/** Gives each file the options of the nearest `package.json` that has `csszyx.check`, and the flags. */
export function createSetups(flags: CheckFlags, cwd: string): (path: string) => Setup {
  const byFolder = new Map<string, Setup>();

  function setupAt(folder: string): Setup {
    const setup = byFolder.get(folder) ?? find(folder);
    byFolder.set(folder, setup);
    return setup;
  }

  function find(folder: string): Setup {
    const manifest = join(folder, 'package.json');
    const own = existsSync(manifest)
      ? naming(nameFrom(cwd, manifest), () => setupOf(manifest))
      : undefined;
    if (own) return own;
    if (dirname(folder) !== folder) return setupAt(dirname(folder));
    return { checker: createChecker(withFlags({ cwd }, flags, cwd)), isIgnored: () => false };
  }

  function setupOf(manifest: string): Setup | undefined {
    const given = optionsIn(manifest);
    if (!given) return undefined;
    const { ignore = [], ...options } = given;
    if (!Array.isArray(ignore) || !ignore.every((glob) => typeof glob === 'string')) {
      throw new Failure('`csszyx.check.ignore` must be an array of globs.');
    }
    const home = dirname(manifest);
    const matches = matcher(ignore);
    const own: CheckerOptions = { ...options, cwd: home };
    try {
      // Alone first, since the flags add to values that may be of the wrong kind.
      createChecker(own);
    } catch (error) {
      if (!(error instanceof OptionError)) throw error;
      throw new Failure(error.message.replace(/^csszyx: /, 'in `csszyx.check`, '));
    }
    const checker = createChecker(withFlags(own, flags, cwd));
    return { checker, isIgnored: (path) => matches(nameFrom(home, path)) };
  }

  return (path) => setupAt(dirname(path));
}

function optionsIn(manifest: string): Record<string, unknown> | undefined {
  const { text } = readTextFile(manifest);
  if (!/"csszyx"\s*:(?!\s*")/.test(text)) return undefined;
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new Failure(`It is not valid JSON, so its options cannot be read. ${messageOf(error)}`);
  }
  const section = isRecord(data) ? data.csszyx : undefined;
  if (section === undefined) return undefined;
  if (isRecord(section) && isRecord(section.check)) return section.check;
  throw new Failure('Write the options as `"csszyx": { "check": { … } }`.');
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function withFlags(options: CheckerOptions, flags: CheckFlags, cwd: string): CheckerOptions {
  const { css, canonical, themeOnly, staticOnly, allow = [] } = flags;
  const { validation } = options;
  const allowed = allow.flatMap((list) => list.match(/(?:\[[^\]]*\]|[^,\s])+/g) ?? []);
  const entries = css?.map((path) => resolve(cwd, path));
  return {
    ...options,
    ...(entries && { css: entries, cssPath: undefined, globalCss: undefined }),
    ...(canonical && { canonical }),
    ...(themeOnly && { themeOnly }),
    ...(staticOnly && { allowDynamicClasses: false }),
    validation: {
      ...validation,
      allowedClasses: [...(validation?.allowedClasses ?? []), ...allowed],
    },
  };
}
