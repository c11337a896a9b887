import { dirname, resolve } from 'node:path';
import { nameFrom } from '@csszyx/checker/disk';
import { readText } from '@csszyx/tailwind';
import { Failure } from '../failure';
import { discover, type Discovery } from '../files/discover';
import { detectBundler } from '../init/bundlers';
import { kindOf, TEMPLATE_EXTENSIONS } from './file-kind';
import type { MigrateFlags } from './flags';

const EXTENSIONS = ['tsx', 'jsx', 'ts', 'js', 'mts', 'mjs', 'html', 'htm', ...TEMPLATE_EXTENSIONS];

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
    ({ path }) => kindOf(path) === 'page' && !given.has(path) && isAppPage(path),
  );
  const notices = entryPages
    .filter(({ path }) => /\sclass\s*=/i.test(readText(path).text))
    .map(
      ({ path }) =>
        `Skipped ${nameFrom(cwd, path)}: it is the bundler's page, in which the plugin compiles no sz. To convert it anyway, give its path.`,
    );
  return {
    ...found,
    files: found.files.filter((file) => !entryPages.includes(file)),
    notices: [...found.notices, ...notices],
  };
}

function isAppPage(path: string): boolean {
  if (detectBundler(dirname(path))?.configPath) return true;
  // SvelteKit's `src/app.html` and `src/error.html`.
  return /(app|error)\.html$/.test(path) && readText(path).text.includes('%sveltekit.');
}
