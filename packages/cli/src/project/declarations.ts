import { existsSync } from 'node:fs';
import { declarationsPath, declarationsText, type DesignSystem } from '@csszyx/tailwind';
import { readTextFile, type Change } from '../files/text-file';

/** What the plugin would do to the project's `.d.ts`, if anything. */
export function changeDeclarations(
  root: string,
  systems: readonly DesignSystem[],
): Change | undefined {
  const path = declarationsPath(root);
  if (!path) return undefined;
  const file = existsSync(path) ? readTextFile(path) : undefined;
  const text = declarationsText(root, systems);
  // Git may have checked the file out with other line ends.
  return file?.text.replaceAll('\r\n', '\n') === text ? undefined : { path, file, text };
}
