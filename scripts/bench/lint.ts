// ESLint with our rules, against eslint-plugin-tailwind-canonical-classes on the same files.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { ESLint } from 'eslint';
import { writeFiles } from '../testing/app';
import { generateComponents } from './components/generate';
import { interleavedMinima, type Sample } from './lib/minima';
import { scratchFolder } from './lib/scratch-folder';
import { formatCount, formatRatio, printTable } from './lib/table';

const SIZES = (process.env.BENCH_FILES ?? '1,300,1000').split(',').map(Number);
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
const BASE = 'eslint-plugin-tailwind-canonical-classes';

const CONTESTANTS = {
  'ESLint with no rule': { module: undefined, config: '{}' },
  [BASE]: {
    module: BASE,
    config: `{ plugins: { plugin }, rules: { 'plugin/tailwind-canonical-classes': ['warn', { cssPath: 'app.css' }] } }`,
  },
  'csszyx, `canonical-classes`': {
    module: 'csszyx/eslint',
    config: `{ plugins: { plugin }, rules: { 'plugin/canonical-classes': ['warn', { cssPath: 'app.css' }] } }`,
  },
  'csszyx, all five rules': { module: 'csszyx/eslint', config: `plugin.configs['with-tailwind']` },
  'csszyx, `recommended`': { module: 'csszyx/eslint', config: 'plugin.configs.recommended' },
};
type Name = keyof typeof CONTESTANTS;
const NAMES = Object.keys(CONTESTANTS) as Name[];

// Each process tells its CPU time as it ends, since our worker is a process of its own.
const CPU_REPORT = `if (require('node:worker_threads').isMainThread) process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  require('node:fs').writeSync(2, 'cpu ' + (user + system) / 1000 + '\\n');
});`;

function measure(name: Name, folder: string): Sample<'cpu' | 'wall' | 'canonical'> {
  const { module, config } = CONTESTANTS[name];
  writeFiles(folder, {
    'eslint.config.mjs': `import { parser } from 'typescript-eslint';
${module ? `import plugin from '${module}';` : ''}
export default [{ files: ['**/*.tsx'], languageOptions: { parser } }, ${config}];`,
  });
  const start = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['node_modules/eslint/bin/eslint.js', '--format=json', 'src'],
    {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: Infinity,
      env: { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(join(folder, 'cpu.cjs'))}` },
    },
  );
  const wall = performance.now() - start;
  const cpu = [...stderr.matchAll(/^cpu (.+)/gm)].reduce((sum, [, ms]) => sum + Number(ms), 0);
  if (!stdout) throw new Error(`${name} failed:\n${stderr}`);

  const messages = (JSON.parse(stdout) as ESLint.LintResult[]).flatMap((file) => file.messages);
  const failure = messages.find(({ line }) => line === 1);
  if (failure) throw new Error(`${name} did not do its work: ${failure.message}`);
  const canonical = messages.filter(({ ruleId }) => ruleId?.endsWith('canonical-classes')).length;
  return { cpu, wall, canonical };
}

console.log(`Whole runs of \`eslint\`, with TypeScript's parser; the least of ${ROUNDS}.\n`);
printTable(
  ['Rules', 'Files', 'Wall, ms', '÷ theirs', 'CPU, ms', '÷ theirs', 'Spellings reported'],
  SIZES.flatMap((count) => {
    const folder = scratchFolder('lint');
    writeFiles(folder, {
      ...generateComponents('plain', count),
      'package.json': '{}',
      'app.css': `@import 'tailwindcss';`,
      'cpu.cjs': CPU_REPORT,
    });
    const best = interleavedMinima(NAMES, ROUNDS, (name) => measure(name, folder));
    return NAMES.map((name) => [
      name,
      formatCount(count),
      formatCount(best[name].wall),
      formatRatio(best[name].wall, best[BASE].wall),
      formatCount(best[name].cpu),
      formatRatio(best[name].cpu, best[BASE].cpu),
      formatCount(best[name].canonical),
    ]);
  }),
);
