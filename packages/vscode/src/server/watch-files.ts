import { unwatchFile, watchFile } from 'node:fs';

const POLLING = { interval: 400, persistent: false };

/**
 * Gives a function that sets which files are watched. They are polled, since a stylesheet may lie
 * outside the workspace, not exist yet, or be replaced on each save.
 */
export function watchFiles(onChange: () => void): (paths: Iterable<string>) => void {
  let watched = new Set<string>();
  return (paths) => {
    const wanted = new Set(paths);
    for (const path of watched) if (!wanted.has(path)) unwatchFile(path, onChange);
    for (const path of wanted) if (!watched.has(path)) watchFile(path, POLLING, onChange);
    watched = wanted;
  };
}
