import { dirname, isAbsolute, join, sep } from 'node:path';
import { findUp, versionOf } from '@csszyx/tailwind';
import { isRecord } from '@csszyx/core/is-record';
import { matcher } from '../disk/matcher';
import { nameFrom, realPathOf } from '../disk/paths';
import { sourceAt } from '../disk/source-text';
import type { CheckerOptions } from '../options';
import { CheckFailure } from '../result';
import { resolveSettings, type Settings } from '../settings';
import { OptionError, validateProjectOptions } from '../validate-options';
import { failureIn } from './load-entry';

/** What a `package.json` says under `csszyx.check`, with a front's own options over it. */
export interface ProjectOptions {
  readonly manifest: string;
  readonly settings: Settings;
  readonly isIgnored: (path: string) => boolean;
}

type Found = ProjectOptions | CheckFailure | undefined;

/** Finds the options nearest above a path. They are one object until their file changes. */
export function createOptionsFinder(own: CheckerOptions): (path: string) => Found {
  const known = new Map<string, { version: string; found: Found }>();

  return function find(path: string): Found {
    const home = findUp('package.json', path);
    if (!home) return undefined;
    const manifest = join(home, 'package.json');
    const version = versionOf(manifest);
    let entry = known.get(manifest);
    if (entry?.version !== version)
      known.set(manifest, (entry = { version, found: read(manifest, own) }));
    return entry.found ?? (dirname(home) === home ? undefined : find(dirname(home)));
  };
}

function read(manifest: string, own: CheckerOptions): Found {
  const source = sourceAt(manifest).replace(/^\uFEFF/, '');
  // As a dependency or a script, the name has a string for its value.
  if (!/"csszyx"\s*:(?!\s*")/.test(source)) return undefined;
  const fail = (message: string): CheckFailure => {
    const help = 'Nothing is checked until that is corrected.';
    const file = { filename: manifest, source };
    return new CheckFailure(failureIn(file, { code: 'invalid-option', message, help }), [manifest]);
  };
  try {
    const data: unknown = JSON.parse(source);
    const section = isRecord(data) ? data.csszyx : undefined;
    if (section === undefined) return undefined;
    if (!isRecord(section) || !isRecord(section.check)) {
      return fail('The options in `package.json` must be written `"csszyx": { "check": { … } }`.');
    }
    validateProjectOptions(section.check);
    const { ignore = [], ...options } = section.check as CheckerOptions & { ignore?: string[] };
    const home = dirname(manifest);
    const matches = matcher(ignore);
    const settings = resolveSettings(over({ ...options, cwd: home }, own));
    return { manifest, settings, isIgnored: (path) => matches(nameFrom(home, path)) };
  } catch (error) {
    if (error instanceof OptionError)
      return fail(`In \`csszyx.check\` of \`package.json\`, ${error.problem}`);
    if (!(error instanceof SyntaxError)) throw error;
    return fail(
      `\`package.json\` is not valid JSON, so its options cannot be read: ${error.message}.`,
    );
  }
}

/** A front's options win field by field, and add to the allowed classes. Its paths become absolute. */
function over(project: CheckerOptions, own: CheckerOptions): CheckerOptions {
  const { root, entries } = resolveSettings(own);
  const base = realPathOf(root)
    .replaceAll(sep, '/')
    .replace(/[()[\]{}*?!+@|]/g, '\\$&');
  const anchor = (glob: string): string =>
    isAbsolute(glob) || glob.startsWith('**')
      ? glob
      : glob.replace(/^(!?)(\.\/)?/, (_, not: string) => `${not}${base}/`);
  const allowed = [project, own].flatMap(({ validation }) => validation?.allowedClasses ?? []);
  const merged = merge(project, {
    ...own,
    cwd: undefined,
    baseDir: undefined,
    cssFiles: own.cssFiles?.map(anchor),
    excludePatterns: own.excludePatterns?.map(anchor),
    ignoreClassPatterns: [project, own].flatMap((each) => each.ignoreClassPatterns ?? []),
    validation: { ...own.validation, allowedClasses: allowed },
  }) as CheckerOptions;
  const { css, cssPath, globalCss } =
    entries.length > 0 ? ({ css: entries } as CheckerOptions) : project;
  return { ...merged, css, cssPath, globalCss };
}

function merge(under: unknown, above: unknown): unknown {
  if (!isRecord(under) || !isRecord(above)) return above ?? under;
  const keys = Object.keys({ ...under, ...above });
  return Object.fromEntries(keys.map((key) => [key, merge(under[key], above[key])]));
}
