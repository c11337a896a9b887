// The share of a corpus that each target of `tw()` supports. It measures no time.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { THEME } from '../../packages/csszyx/test/corpus-app';
import { loadSheet } from '../../packages/native/src/css/sheet';
import { styleOf } from '../../packages/native/src/style';
import { REACT_NATIVE, STRICT_NATIVE } from '../../packages/native/src/targets/native';
import { STRICT_WEB } from '../../packages/native/src/targets/web';
import { formatCount, printTable } from './lib/table';

async function measure(corpus: string): Promise<void> {
  const root = mkdtempSync(join(tmpdir(), 'csszyx-native-'));
  writeFileSync(join(root, 'app.css'), `@import 'tailwindcss';\n${THEME}`);
  const sheet = await loadSheet(join(root, 'app.css'), { root });
  rmSync(root, { recursive: true });
  const strings = readFileSync(join(corpus, 'class-strings.txt'), 'utf8')
    .split('\n')
    .map((line) => line.split(/\s+/).filter((name) => name && sheet.system.hasCss(name)))
    .filter((classes) => classes.length > 0);
  const uses = strings.flat();
  const distinct = new Set(uses).size;
  const share = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;

  const rows = [STRICT_WEB, STRICT_NATIVE, REACT_NATIVE].map((target) => {
    const kept = strings.map((classes) => {
      const { findings } = styleOf(classes, sheet, target);
      return classes.filter((name) => !findings.has(name));
    });
    const whole = kept.filter(({ length }, at) => length === strings[at]?.length);
    return [
      target.name,
      share(kept.flat().length, uses.length),
      share(new Set(kept.flat()).size, distinct),
      share(whole.length, strings.length),
    ];
  });
  const counts = [uses.length, distinct, strings.length].map(formatCount);
  printTable(['Target', `${counts[0]} uses`, `${counts[1]} classes`, `${counts[2]} strings`], rows);
}

if (process.env.CSSZYX_CORPUS) await measure(process.env.CSSZYX_CORPUS);
else console.log('Skipped: set CSSZYX_CORPUS to a folder with class-strings.txt.');
