import type { KeyRow, ValueKind } from '../vocabulary/row';
import { bareValueOf, keywordValuesOf } from './keywords';

/** What a number stands for. The runtime has a function for each that has a unit. */
export type Scale =
  | 'spacing'
  | 'leading'
  | 'hundredths'
  | 'percent'
  | 'degrees'
  | 'milliseconds'
  | 'pixels'
  | 'tracks'
  | 'unitless';

/** How a key's values become CSS. Keys with equal recipes share a converter. */
export interface Recipe {
  readonly scale: Scale | 'color';
  /** Where the project's tokens are looked up, in Tailwind's order. */
  readonly namespaces: readonly string[];
  /** Where a word is taken to be when the project does not declare it. */
  readonly stockNamespace?: string;
  readonly keywords: Readonly<Record<string, string>>;
}

/** The namespaces that Tailwind's own theme fills. A key with two takes the earlier. */
const STOCK_NAMESPACES =
  'color container leading spacing radius blur font font-weight tracking aspect perspective ease animate';

/** Tailwind reads these after a key's more specific namespaces. */
const LAST_NAMESPACE = /^(color|container)$/;

function scaleOf(row: KeyRow): Recipe['scale'] {
  const accepts = (kind: ValueKind): boolean => row.accepts.includes(kind);
  const [property = ''] = row.properties;
  if (accepts('color')) return 'color';
  if (accepts('spacing')) return accepts('factor') ? 'leading' : 'spacing';
  if (accepts('percentage')) return 'hundredths';
  if (accepts('degrees')) return 'degrees';
  if (accepts('milliseconds')) return 'milliseconds';
  if (row.unit === '%') return 'percent';
  if (property.startsWith('grid-template-')) return 'tracks';
  const isLength = row.hint === 'length' || property.endsWith('-offset');
  return isLength && !accepts('decimal') ? 'pixels' : 'unitless';
}

function takesVariable(row: KeyRow): boolean {
  return (
    row.accepts.includes('arbitrary') &&
    !row.legacy &&
    // A child that sets the same variable for its own children would read its own value.
    row.target !== 'children' &&
    // Such tokens bring more than one value: `text-lg` has a line height, `shadow-md` a colour.
    !row.accepts.includes('modifier') &&
    // `flex: true` sets another property than `flex: 1`.
    (!row.accepts.includes('flag') || bareValueOf(row) !== undefined)
  );
}

/** The recipe of a key whose class can read its value from a variable. */
export function recipeOf(row: KeyRow): Recipe | undefined {
  if (!takesVariable(row)) return undefined;
  const stockNamespace = STOCK_NAMESPACES.split(' ').find((name) => row.namespaces.includes(name));
  return {
    scale: scaleOf(row),
    namespaces: row.namespaces.toSorted(
      (a, b) => +LAST_NAMESPACE.test(a) - +LAST_NAMESPACE.test(b),
    ),
    stockNamespace,
    keywords: keywordValuesOf(row, stockNamespace !== undefined),
  };
}
