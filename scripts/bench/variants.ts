// What each library spends to turn the props of a button into its merged class string.
import { writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';
import { transformOxc } from '../../packages/compiler/src/index';
import { freshProcess } from './lib/fresh-process';
import { interleavedMinima } from './lib/minima';
import { formatCount, formatRatio, printTable } from './lib/table';
import { BUTTON } from './workers/variants-inputs';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);
const NAMES = [
  'csszyx, compiled',
  'csszyx, no build',
  'cva + tailwind-merge',
  'tailwind-variants',
] as const;

const COMPONENT = `import { szv } from '@csszyx/runtime';
  const button = szv(${JSON.stringify(BUTTON.objects)});
  const classNameOf = (_, props) => props.className;
  export default (props) => <button sz={[button(props), props.className]} />;`;

const worker = freshProcess<number>('variants');
const compiled = new URL('dist/compiled-button.mjs', import.meta.url);
const { code } = transformOxc(COMPONENT, 'button.jsx');
writeFileSync(compiled, transformSync(code, { loader: 'jsx', jsxFactory: 'classNameOf' }).code);

const best = interleavedMinima(NAMES, ROUNDS, (name) => ({
  plain: worker(name, 'plain', compiled.href),
  override: worker(name, 'override', compiled.href),
}));

console.log(`Nanoseconds of CPU a call (÷ ${NAMES[0]}); the least of ${ROUNDS} processes.\n`);
printTable(
  ['Library', 'No override', "A caller's className"],
  NAMES.map((name) => [
    name,
    ...(['plain', 'override'] as const).map((workload) => {
      const time = best[name][workload];
      return `${formatCount(time)} (${formatRatio(time, best[NAMES[0]][workload])})`;
    }),
  ]),
);
