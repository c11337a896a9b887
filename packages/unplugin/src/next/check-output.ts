import { readFileSync } from 'node:fs';
import type { Settings } from '../loader/settings';
import { workerSession } from '../loader/worker-session';
import { classSelectors } from '../project/class-selectors';
import { unusedEntry } from '../project/delivery';
import { filesMatching } from '../project/globs';
import { raise } from '../project/problems';

/**
 * Neither a loader nor one of Next's compilers sees the whole app, so only the output tells whether
 * an entry was imported. If Tailwind has written into it, that is settled at no cost.
 */
export async function checkOutput(settings: Settings, distDir: string): Promise<void> {
  const css = filesMatching(['static/**/*.css'], { cwd: distDir })
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
  // Short names cannot be told from the app's own.
  if (/@layer utilities\b/.test(css) || (css && settings.options.production?.mangle)) return;
  const project = await workerSession(settings).scanned();
  const built = classSelectors(css);
  const classes = [...project.classList.classes].filter((className) =>
    project.entries.some(({ system }) => system?.hasCss(className)),
  );
  if (classes.length === 0 || classes.some((className) => built.has(className))) return;
  raise(unusedEntry(project), (text) => console.warn(`[csszyx] ${text}`));
}
