import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
export function writeFiles(folder, files) {
    for (const [name, text] of Object.entries(files)) {
        const path = join(folder, name);
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text);
    }
}
/** A new ESM project inside a folder from `install`, where it finds the installed packages. */
export function createApp(installed, files) {
    const folder = mkdtempSync(join(installed, 'app-'));
    writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }\n', ...files });
    return folder;
}
