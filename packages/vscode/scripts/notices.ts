import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPackage } from '../../../scripts/build/workspace';

const PACKAGE = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

/** The licences of the packages that these bundled files came from. */
export function noticesFor(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE.exec(file)?.[0] ?? []));
  const notices = Array.from(folders, (folder) => {
    const { name, version, license } = readPackage(folder).manifest;
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    const text = file ? readFileSync(join(folder, file), 'utf8') : String(license);
    return `${name} ${String(version)}\n\n${text.trim()}\n`;
  });
  return notices.sort().join('\n---\n\n');
}
