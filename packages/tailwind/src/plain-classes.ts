import { createClassifier, type Theme } from '@csszyx/core';
import type { DesignSystem } from './design-system';

/**
 * The system's theme, with each plain CSS class that looks like one of Tailwind's (`.cursor-dot`)
 * named as a utility that conflicts with nothing, so that merging never removes it.
 */
export function themeWithPlainClasses(system: DesignSystem, stylesheets: Iterable<string>): Theme {
  const { theme } = system;
  const names = new Set(
    [...stylesheets].flatMap((css) => css.match(/(?<=\.)[a-z]+-[\w-]+/g) ?? []),
  );
  if (names.size === 0) return theme;
  const classify = createClassifier(theme);
  const lookalikes = [...names]
    .filter((name) => classify(name).needs.length > 0 && !system.hasCss(name))
    .sort();
  if (lookalikes.length === 0) return theme;
  const harmless = Object.fromEntries(lookalikes.map((name) => [name, []]));
  return { ...theme, utilities: { ...theme.utilities, ...harmless } };
}
