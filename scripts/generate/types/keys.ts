import type { KeyRow } from '../../../packages/core/src/vocabulary/row';
import { VARIANTS } from '../../../packages/core/src/vocabulary/variants';
import { VOCABULARY } from '../../../packages/core/src/vocabulary/vocabulary';
import type { Generator } from '../generator';
import { code } from '../markdown';
import { literals, type Member, printMembers, union } from './members';
import { paletteType } from './palette';
import { variantType } from './variants';

function keywordsOf({ keywords, synonyms }: KeyRow): string[] {
  return Object.keys({ ...keywords, ...synonyms });
}

function tokenTypes(namespaces: readonly string[]): string[] {
  return namespaces.length > 0 ? [`Token<${union(literals(namespaces))}>`] : [];
}

function gradientType({ parts }: KeyRow): string {
  const kinds = literals(parts.map(({ key }) => key));
  return `Gradient<${union(kinds)}, ${union(literals(parts.flatMap(keywordsOf)))}>`;
}

/** Parts are keyed by path: `angle`, `from.at`, `b.from.at`. */
function maskType({ parts }: KeyRow): string {
  const fields = new Map<string, Member>();
  for (const part of parts) {
    const [key = '', ...rest] = part.key.split('.');
    const side = { key, doc: `The stops of ${code(`mask-${key}-*`)}.`, type: 'MaskStops | Falsy' };
    if (rest.length === 0) fields.set(key, { key, doc: describe(part), type: valueType(part) });
    else if (rest.length === 2) fields.set(key, side);
  }
  return `(MaskStops & ${printMembers([...fields.values()])}) | Falsy`;
}

function valueType(row: KeyRow): string {
  const { accepts, namespaces } = row;
  const keywords = keywordsOf(row);
  if (accepts.includes('declarations')) return 'Declarations | Falsy';
  if (accepts.includes('mask')) return maskType(row);
  if (accepts.includes('color')) {
    const tokens = tokenTypes(namespaces.filter((namespace) => namespace !== 'color'));
    return `Color<${union([...literals(keywords), ...tokens])}>`;
  }
  // Such a key gives no class, whatever its value.
  if (accepts.length + keywords.length === 0) return 'true | Scalar';
  if (accepts.join() === 'flag' && keywords.length === 0) return 'Flag';
  const takesNumbers =
    accepts.some((kind) => kind !== 'flag' && kind !== 'name') ||
    keywords.some((keyword) => /^\d+$/.test(keyword));
  return union([
    ...literals(keywords),
    ...tokenTypes(namespaces),
    ...(accepts.includes('gradient') ? [gradientType(row)] : []),
    ...(accepts.includes('flag') ? ['true'] : []),
    takesNumbers ? 'Scalar' : 'Text',
  ]);
}

/** Sets `padding`: `p-*`. */
function describe(row: KeyRow): string {
  const { root, accepts, properties, target } = row;
  if (accepts.includes('declarations'))
    return "Any CSS property: `{ writingMode: 'vertical-lr' }`.";
  if (accepts.includes('name'))
    return `Marks the element: ${code(`${root}`)}, ${code(`${root}/name`)}.`;
  if (accepts.length + keywordsOf(row).length === 0) return 'Gives no class.';
  const classes = root && (valueType(row) === 'Flag' ? root : `${root}-*`);
  if (properties.length === 0) return `Gives ${code(classes ?? row.key)}.`;
  const sets = `Sets ${properties.map(code).join(', ')}${target ? ` on the ${target}` : ''}`;
  return classes ? `${sets}: ${code(classes)}.` : `${sets}.`;
}

function membersOf(row: KeyRow, type: string): Member[] {
  const doc = describe(row) + (row.legacy ? ' @deprecated' : '');
  // `group: true` marks an element, and `group: { hover: … }` is a variant.
  const variant = VARIANTS.find(({ key }) => key === row.key);
  return [
    { key: row.key, doc, type: variant ? union([type, variantType(variant)]) : type },
    ...row.aliases.map((key) => ({ key, doc: `${doc} Same as ${code(row.key)}.`, type })),
    ...Object.entries(row.shorthands).map(([key, keyword]) => ({
      key,
      doc: `Same as ${code(`${row.key}: '${keyword}'`)}.`,
      type: 'Flag',
    })),
  ];
}

function generate(): string {
  // A union of keywords is written once, under the name of the first key that takes it.
  const names = new Map<string, string>();
  const members = VOCABULARY.flatMap((row) => {
    const type = valueType(row);
    if (!type.includes('"') && !type.includes('{')) return membersOf(row, type);
    const word = row.key.replace(/\W/g, '').replace(/^./, (first) => first.toUpperCase());
    const name = names.get(type) ?? `${word}Value`;
    names.set(type, name);
    return membersOf(row, name);
  });
  return `
    import type { VariantArguments } from './nesting';
    import type { Token } from './project';
    import type {
      Color, Declarations, Falsy, Flag, Gradient, MaskStops, Scalar, Text
    } from './values';

    ${paletteType()}

    ${[...names].map(([type, name]) => `type ${name} = ${type};`).join('\n')}

    export interface StockKeys ${printMembers(members)}
  `;
}

export const keyTypes: Generator = { path: 'packages/core/src/types/keys.generated.ts', generate };
