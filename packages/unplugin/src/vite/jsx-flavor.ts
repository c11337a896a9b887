import type { JsxFlavor } from '@csszyx/compiler';

const PLUGINS: readonly (readonly [name: RegExp, flavor: JsxFlavor])[] = [
  [/^vite:react[-:]/, 'react'],
  [/^vite:preact-jsx$/, 'preact'],
  [/^solid$/, 'solid'],
];

/** The flavor of the one framework that has a plugin. With several, the files must tell. */
export function flavorOfPlugins(plugins: readonly { name: string }[]): JsxFlavor | undefined {
  const found = PLUGINS.filter(([pattern]) => plugins.some(({ name }) => pattern.test(name)));
  return found.length === 1 ? found[0]?.[1] : undefined;
}
