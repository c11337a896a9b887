import { z } from 'zod';
import { configPath, defineTool } from '../tool';
import { findType, groupTokens } from './token-types';

/** Enough for the stock palette. */
const PAGE_SIZE = 300;

const SCALE =
  'Any multiple of 0.25 is a step too, and is that many times DEFAULT: p-4, p-1.5, p-13.';
const SHARED = 'What a type takes over from `colors` or `spacing` is listed only there.';

export const themeTokens = defineTool({
  name: 'resolve_theme_tokens',
  description:
    "Lists the theme's tokens of one type, with their values. A name is what follows the utility in a class: `forest-300` in `bg-forest-300`.",
  input: {
    token_type: z
      .string()
      .describe(
        'colors, spacing, fonts, fontSize, screens, or any other of `token_types` in get_config_summary.',
      ),
    config_path: configPath,
    filter: z.string().optional().describe('Keeps the tokens whose name holds this text.'),
    offset: z.number().int().min(0).optional().describe('The `next_offset` of the last result.'),
  },

  async run({ token_type: given, filter = '', offset = 0, ...request }, open) {
    const { authority: tailwind } = (await open(request)).styles;
    const byType = groupTokens(tailwind.listTokens());
    const type = findType(given, [...byType.keys()]);
    if (type === undefined) {
      const types = [...byType.keys()].join(', ');
      throw new Error(`The theme has no tokens of that token_type. It has: ${types}. ${SHARED}`);
    }
    const all = byType.get(type) ?? [];
    const matching = all
      .filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()))
      .sort((a, b) => Number(b.isOwn) - Number(a.isOwn));
    const end = offset + PAGE_SIZE;
    const isScale = tailwind.version === 4 && type === 'spacing' && all.some(({ name }) => !name);
    const isDerived = tailwind.version === 3 && type !== 'colors' && type !== 'spacing';
    const note = isScale ? SCALE : isDerived && SHARED;
    return {
      token_type: type,
      count: matching.length,
      tokens: Object.fromEntries(
        matching.slice(offset, end).map(({ name, value }) => [name || 'DEFAULT', value]),
      ),
      ...(end < matching.length && { next_offset: end }),
      ...(note && { note }),
    };
  },
});
