import { dirname, resolve } from 'node:path';
import { readText } from '@csszyx/tailwind';
import { Failure } from '../failure';
import { discover, type Discovery } from '../files/discover';
import { isHtml, nameFrom } from '../files/paths';
import { detectBundler } from '../init/bundlers';
import type { MigrateFlags } from './flags';

const EXTENSIONS = ['tsx', 'jsx', 'ts', 'js', 'mts', 'mjs', 'html', 'htm'];

export function findFiles(paths: readonly string[], flags: MigrateFlags, cwd: string): Discovery {
  const found = discover(paths.length > 0 ? paths : ['.'], {
    ...flags,
    cwd,
    extensions: EXTENSIONS,
  });
  if (found.files.length === 0 && flags.pattern) {
    throw new Failure(`No script or page matches --pattern ${flags.pattern.join(',')}.`);
  }
  if (flags.reverse || flags.injectRuntime) return found;

  // An app's own page has no browser script, so a class on its <body> would hide the whole app.
  const given = new Set(paths.map((path) => resolve(cwd, path)));
  const entryPages = found.files.filter(
    ({ path }) => isHtml(path) && !given.has(path) && detectBundler(dirname(path))?.configPath,
  );
  const notices = entryPages
    .filter(({ path }) => /\sclass\s*=/i.test(readText(path).text))
    .map(
      ({ path }) =>
        `Skipped ${nameFrom(cwd, path)}: it is the bundler's page, in which the plugin compiles no sz. To convert it anyway, give its path.`,
    );
  return {
    files: found.files.filter((file) => !entryPages.includes(file)),
    notices: [...found.notices, ...notices],
  };
}
