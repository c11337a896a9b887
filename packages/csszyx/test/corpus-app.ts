import type { Files } from '../../../scripts/testing/app';

const SURFACES = ['card', 'popover', 'primary', 'secondary', 'muted', 'accent', 'destructive'];
const SIDEBAR = ['sidebar', 'sidebar-primary', 'sidebar-accent'];

/** The colour tokens of shadcn/ui, which much of the corpus is written for. */
const COLORS = [
  ...[...SURFACES, ...SIDEBAR].flatMap((name) => [name, `${name}-foreground`]),
  ...['background', 'foreground', 'border', 'input', 'ring', 'sidebar-border', 'sidebar-ring'],
  ...[1, 2, 3, 4, 5].map((number) => `chart-${number}`),
];

// Each token has a hue of its own, so that a mix-up shows.
export const THEME = `@theme {
${COLORS.map((name, index) => `  --color-${name}: oklch(60% 0.1 ${index * 11});`).join('\n')}
}
`;

const ELEMENTS_PER_FILE = 20;

/** Components with one `[data-case]` element for each text of attributes, each in its own box. */
export function componentsWith(attributes: readonly string[]): Files {
  const files: Record<string, string> = {};
  const names: string[] = [];
  for (let start = 0; start < attributes.length; start += ELEMENTS_PER_FILE) {
    const name = `View${names.length}`;
    const elements = attributes
      .slice(start, start + ELEMENTS_PER_FILE)
      .map((text) => `    <section><div data-case ${text}><b>One</b> <i>Two</i></div></section>`);
    files[`src/${name}.tsx`] =
      `export const ${name} = () => (\n  <>\n${elements.join('\n')}\n  </>\n);\n`;
    names.push(name);
  }
  files['src/app.tsx'] = `${names.map((name) => `import { ${name} } from './${name}';`).join('\n')}

export const App = () => (
  <>
    <style>{'section { contain: strict; height: 200px }'}</style>
    ${names.map((name) => `<${name} />`).join('\n    ')}
  </>
);
`;
  return files;
}

/** In a form that Tailwind's scanner reads too: it sees the source, not the escapes' meaning. */
export function classNameAttribute(classes: readonly string[]): string {
  const text = classes.join(' ');
  return text.includes('"') ? `className={String.raw\`${text}\`}` : `className="${text}"`;
}
