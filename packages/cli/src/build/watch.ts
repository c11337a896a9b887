import { once } from 'node:events';
import { relative, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isInNodeModules } from '@csszyx/checker/disk';
import { isInside } from '@csszyx/tailwind';
import { watch } from 'chokidar';
import { isPrivate } from './list-sources';
import type { Site } from './site';

interface Watching {
  readonly signal: AbortSignal | undefined;
  rebuild(): Promise<void>;
  onReady(): void;
  onError(error: unknown): void;
}

/** Longer than the 50 ms for which the watcher drops a second change to a file. */
const QUIET_MS = 60;

/** Builds, and again after each change, until `signal` is aborted. */
export async function watchSite(site: Site, watching: Watching): Promise<void> {
  const { source, out } = site.folders;
  const { signal } = watching;
  const watched = new Set<string>();
  const isLeftOut = (path: string): boolean =>
    isInside(source, path) && relative(source, path).split(sep).some(isPrivate);
  const watcher = watch(source, {
    ignoreInitial: true,
    followSymlinks: false,
    // By default it passes over `*.tmp` and `*~`, and holds back removals.
    atomic: false,
    ignored: (path) => isInside(out, path) || (isLeftOut(path) && !watched.has(path)),
  });
  let changes = 0;
  let wake = (): void => {};
  const onChange = (): void => {
    changes++;
    wake();
  };
  watcher.on('all', onChange).on('error', (error) => watching.onError(error));
  signal?.addEventListener('abort', onChange);

  try {
    await once(watcher, 'ready');
    for (let isFirst = true; !signal?.aborted; isFirst = false) {
      const seen = changes;
      await watching.rebuild();
      const added = site.dependencies.filter(
        (path) => !watched.has(path) && !isInNodeModules(path),
      );
      for (const path of added) watched.add(path);
      watcher.add(added.filter((path) => !isInside(source, path) || isLeftOut(path)));
      if (isFirst) watching.onReady();
      if (changes === seen) await new Promise<void>((resolve) => (wake = resolve));
      await sleep(QUIET_MS);
    }
  } finally {
    await watcher.close();
  }
}
