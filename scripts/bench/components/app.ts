import { writeFiles } from '../../testing/app';
import { PLAIN_APP, SZ_APP } from '../../testing/vite-app';
import type { Flavour } from './flavours';
import { generateComponents } from './generate';

/** Writes a React app for Vite that renders `count` components. */
export function writeApp(folder: string, flavour: Flavour, count: number): void {
  const names = Array.from({ length: count }, (_, index) => `View${index}`);
  const imports = names.map((name, index) => `import { ${name} } from './view-${index}';\n`);
  writeFiles(folder, {
    ...(flavour === 'plain' ? PLAIN_APP : SZ_APP),
    ...generateComponents(flavour, count),
    'src/app.tsx': `${imports.join('')}
const VIEWS = [${names.join(', ')}];

export const App = () => VIEWS.map((View, key) => <View key={key} title="Orders" items={[]} />);
`,
    'package.json': '{ "type": "module" }',
  });
}
