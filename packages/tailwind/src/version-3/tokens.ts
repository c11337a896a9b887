import { isRecord } from '@csszyx/core/is-record';
import type { ThemeToken } from '../authority/authority';
import type { ResolvedConfig } from './installation';

type Theme = ResolvedConfig['theme'];

/** The theme keys that Tailwind 4 names otherwise than in kebab case. */
const NAMESPACES = new Map([
  ['colors', 'color'],
  ['screens', 'breakpoint'],
  ['fontFamily', 'font'],
  ['fontSize', 'text'],
  ['letterSpacing', 'tracking'],
  ['lineHeight', 'leading'],
  ['borderRadius', 'radius'],
  ['boxShadow', 'shadow'],
  ['aspectRatio', 'aspect'],
  ['transitionTimingFunction', 'ease'],
  ['animation', 'animate'],
]);

/** These hold rules or settings. */
const NO_TOKENS = new Set(['keyframes', 'container', 'typography']);

/** The tokens of a theme. What a key takes over from `colors` or `spacing` is listed only there. */
export function listTokens(theme: Theme, stock: Theme): ThemeToken[] {
  const shared = ['colors', 'spacing'].map((key) => [key, valuesOf(theme, key)] as const);
  return Object.keys(theme).flatMap((key) => {
    if (NO_TOKENS.has(key)) return [];
    const values = valuesOf(theme, key);
    const stockValues = valuesOf(stock, key);
    const [, inherited] =
      shared.find(
        ([from, base]) =>
          from !== key && base.size > 0 && [...base.keys()].every((name) => values.has(name)),
      ) ?? [];
    const namespace = NAMESPACES.get(key) ?? key.replace(/[A-Z]/g, '-$&').toLowerCase();
    return [...values]
      .filter(([name, value]) => inherited?.get(name) !== value)
      .map(([name, value]) => ({
        namespace,
        name,
        value,
        variable: undefined,
        isOwn: stockValues.get(name) !== value,
      }));
  });
}

function valuesOf(theme: Theme, key: string): Map<string, string> {
  const values = new Map<string, string>();
  function visit(value: unknown, path: readonly string[]): void {
    const isGroup = isRecord(value) && !(key === 'screens' && path.length > 0);
    if (isGroup) {
      for (const [name, inner] of Object.entries(value)) visit(inner, [...path, name]);
    } else if (value !== undefined && value !== null) {
      values.set(path.filter((name) => name !== 'DEFAULT').join('-'), print(value, key));
    }
  }
  if (isRecord(theme[key])) visit(theme[key], []);
  return values;
}

function print(value: unknown, key: string): string {
  if (typeof value === 'function') {
    return String((value as (options: object) => unknown)({ opacityValue: 1 }));
  }
  if (!Array.isArray(value)) return isRecord(value) ? JSON.stringify(value) : String(value);
  // `['1rem', '1.5rem']` has a line height, and `[['Inter'], { … }]` has font settings.
  const hasSettings = key === 'fontSize' || (key === 'fontFamily' && isRecord(value[1]));
  return hasSettings ? print(value[0], key) : value.map((item) => print(item, key)).join(', ');
}
