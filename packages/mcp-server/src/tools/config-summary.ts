import type { ClassAuthority, ThemeToken } from '@csszyx/tailwind';
import { configPath, defineTool } from '../tool';
import { groupTokens } from './token-types';

const MAX_OWN_TOKENS = 100;

export const configSummary = defineTool({
  name: 'get_config_summary',
  description:
    "Summarises the project's Tailwind: version, class prefix, dark mode, content globs, plugins, breakpoints, the colours and other tokens that the project adds, and how many tokens each type has.",
  input: { config_path: configPath },

  async run(input, open) {
    const { authority: tailwind } = (await open(input)).styles;
    const setup = await tailwind.describe();
    const byType = groupTokens(tailwind.listTokens());
    const own = [...groupTokens(tailwind.listTokens().filter(({ isOwn }) => isOwn))];
    const shown = new Map(own.map(([type, tokens]) => [type, tokens.slice(0, MAX_OWN_TOKENS)]));
    const cut = own.filter(([, tokens]) => tokens.length > MAX_OWN_TOKENS).map(([type]) => type);
    const others = [...shown].filter(([type]) => type !== 'colors' && type !== 'screens');
    return {
      config_path: tailwind.path,
      tailwind_version: setup.tailwindVersion,
      supports_sz: tailwind.system !== undefined,
      prefix: tailwind.prefix,
      separator: tailwind.separator,
      example_class: tailwind.withPrefix(['hover', 'flex'].join(tailwind.separator)),
      important: setup.important,
      ...darkModeOf(tailwind),
      content: setup.content,
      plugins: setup.plugins,
      disabled_core_plugins: setup.disabledCorePlugins,
      screens: valuesOf(byType.get('screens') ?? []),
      colors: palettesOf(shown.get('colors') ?? []),
      own_tokens: Object.fromEntries(others.map(([type, tokens]) => [type, valuesOf(tokens)])),
      token_types: Object.fromEntries([...byType].map(([type, { length }]) => [type, length])),
      ...(cut.length > 0 && {
        note: `Only the first ${MAX_OWN_TOKENS} are shown of: ${cut.join(', ')}. resolve_theme_tokens gives all.`,
      }),
    };
  },
});

/** From the CSS that `dark:` gives, which is how both versions can be asked. */
function darkModeOf(tailwind: ClassAuthority): Record<string, unknown> {
  const [dark] = tailwind.declarationsOf(tailwind.join(['dark'], '[color:red]'));
  const { selector = '&', atRules = [] } = dark ?? {};
  if (atRules.some((rule) => rule.includes('prefers-color-scheme'))) return { dark_mode: 'media' };
  if (!dark) return { dark_mode: 'none' };
  return { dark_mode: /\.[a-z]/i.test(selector) ? 'class' : 'selector', dark_selector: selector };
}

function valuesOf(tokens: readonly ThemeToken[]): Record<string, string> {
  return Object.fromEntries(tokens.map(({ name, value }) => [name || 'DEFAULT', value]));
}

/** `forest` and `forest-300` → `{ forest: { DEFAULT, 300 } }`. */
function palettesOf(tokens: readonly ThemeToken[]): Record<string, unknown> {
  const palettes = new Map<string, ThemeToken[]>();
  for (const token of tokens) {
    const [, palette = token.name, shade = ''] = /^(.+)-(\d+)$/.exec(token.name) ?? [];
    palettes.set(palette, [...(palettes.get(palette) ?? []), { ...token, name: shade }]);
  }
  return Object.fromEntries(
    [...palettes].map(([palette, shades]) => [
      palette,
      shades.every(({ name }) => name === '') ? shades[0]?.value : valuesOf(shades),
    ]),
  );
}
