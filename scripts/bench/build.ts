// What `vite build` costs with sz, against the same app written in plain classes.
import { writeFiles } from '../testing/app';
import { PLAIN_APP, readViteBuild, SZ_APP } from '../testing/vite-app';
import { generateComponents } from './components/generate';
import { freshProcess } from './lib/fresh-process';
import { interleavedMinima, type Sample } from './lib/minima';
import { scratchFolder } from './lib/scratch-folder';
import { formatCount, formatRatio, printTable } from './lib/table';

const COMPONENTS = 300;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 9);
const flavours = ['plain', 'sz'] as const;

const indices = Array.from({ length: COMPONENTS }, (_, index) => index);
const app = `${indices.map((index) => `import { View${index} } from './view-${index}';`).join('\n')}

const VIEWS = [${indices.map((index) => `View${index}`).join(', ')}];

export const App = () => VIEWS.map((View, key) => <View key={key} title="Orders" items={[]} />);
`;

const scratch = scratchFolder('build');
for (const flavour of flavours) {
  writeFiles(`${scratch}/${flavour}`, {
    ...(flavour === 'sz' ? SZ_APP : PLAIN_APP),
    ...generateComponents(flavour, COMPONENTS),
    'src/app.tsx': app,
    'package.json': '{ "type": "module" }',
  });
}

const worker = freshProcess<Sample<'cpu' | 'wall' | 'memory'>>('vite-build');
const best = interleavedMinima(flavours, ROUNDS, (flavour) => worker(`${scratch}/${flavour}`));
if (readViteBuild(`${scratch}/sz`).js !== readViteBuild(`${scratch}/plain`).js) {
  throw new Error(`The two apps in ${scratch} gave different bundles, so they do not compare.`);
}

console.log(`vite build of ${COMPONENTS} components; the least of ${ROUNDS} processes.\n`);
printTable(
  ['Styles', 'CPU, ms', '÷ plain', 'Wall, ms', 'Peak memory, MB'],
  flavours.map((flavour) => {
    const { cpu, wall, memory } = best[flavour];
    const ratio = formatRatio(cpu, best.plain.cpu);
    return [flavour, formatCount(cpu), ratio, formatCount(wall), formatCount(memory)];
  }),
);
