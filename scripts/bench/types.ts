// What `tsc` costs with sz, against the same components written in plain classes.
import { writeFiles } from '../testing/app';
import { generateComponents } from './components/generate';
import { freshProcess } from './lib/fresh-process';
import { interleavedMinima, type Sample } from './lib/minima';
import { scratchFolder } from './lib/scratch-folder';
import { formatCount, formatRatio, printTable } from './lib/table';

const COMPONENTS = 300;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 9);
const flavours = ['plain', 'sz'] as const;

const scratch = scratchFolder('types');
for (const flavour of flavours) {
  const compilerOptions = {
    target: 'es2022',
    module: 'preserve',
    jsx: 'react-jsx',
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: flavour === 'sz' ? ['csszyx/jsx'] : [],
  };
  writeFiles(`${scratch}/${flavour}`, {
    ...generateComponents(flavour, COMPONENTS),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
}

const worker = freshProcess<Sample<'cpu' | 'wall' | 'memory'>>('tsc');
const best = interleavedMinima(flavours, ROUNDS, (flavour) =>
  worker('-p', `${scratch}/${flavour}`),
);

console.log(`tsc on ${COMPONENTS} components; the least of ${ROUNDS} processes.\n`);
printTable(
  ['Styles', 'CPU, ms', '÷ plain', 'Wall, ms', 'Peak memory, MB'],
  flavours.map((flavour) => {
    const { cpu, wall, memory } = best[flavour];
    const ratio = formatRatio(cpu, best.plain.cpu);
    return [flavour, formatCount(cpu), ratio, formatCount(wall), formatCount(memory)];
  }),
);
