import { VARIANTS, type Declaration, type Variant } from './declarations';
import type { Style } from './styles';

/** Writes one file's styles for one tool. */
export interface StyleWriter {
  /** The attribute for one style, or for `condition ? style : otherwise`. */
  attribute(style: Style, branch?: { condition: string; otherwise: Style }): string;
  /** What goes above the component. Read after every `attribute`. */
  header(): string;
}

function object(entries: readonly (readonly [string, string])[]): string {
  const key = (name: string): string => (/^\w+$/.test(name) ? name : `'${name}'`);
  return `{ ${entries.map(([name, value]) => `${key(name)}: ${value}`).join(', ')} }`;
}

export function nestedObject(style: Style, tool: 'sz' | 'panda'): string {
  const entry = ({ [tool]: [key, value] }: Declaration): [string, string] => [
    key,
    typeof value === 'number' ? String(value) : `'${value}'`,
  ];
  const keyOf = (variant: Variant): string => (tool === 'sz' ? variant : VARIANTS[variant].panda);
  return object([
    ...style.base.map(entry),
    ...style.variants.map(([variant, list]) => [keyOf(variant), object(list.map(entry))] as const),
  ]);
}

export function classes({ base, variants }: Style): string {
  const prefixed = variants.flatMap(([variant, list]) =>
    list.map(({ className }) => `${variant}:${className}`),
  );
  return `"${[...base.map(({ className }) => className), ...prefixed].join(' ')}"`;
}

/** StyleX nests conditions inside properties, the reverse of the others. */
function stylexObject({ base, variants }: Style): string {
  const properties = new Map(base.map(({ stylex: [name, css] }) => [name, [['default', css]]]));
  for (const [variant, list] of variants) {
    for (const [name, css] of list.map(({ stylex }) => stylex)) {
      const cases = properties.get(name) ?? [['default', '']];
      properties.set(name, [...cases, [VARIANTS[variant].stylex, css]]);
    }
  }
  return object(
    Array.from(properties, ([name, cases]) => {
      const values = cases.map(([when = '', css]) => [when, css ? `'${css}'` : 'null'] as const);
      return [name, values.length === 1 ? `'${cases[0]?.[1]}'` : object(values)];
    }),
  );
}

function writer(
  spell: (style: Style) => string,
  wrap: (expression: string) => string,
  header: () => string,
): StyleWriter {
  return {
    header,
    attribute: (style, branch) =>
      wrap(
        branch
          ? `${branch.condition} ? ${spell(style)} : ${spell(branch.otherwise)}`
          : spell(style),
      ),
  };
}

export const FLAVOURS = {
  sz: () =>
    writer(
      (style) => nestedObject(style, 'sz'),
      (value) => `sz={${value}}`,
      () => '',
    ),
  // The first style of each file is a constant, so that the whole file needs the syntax tree.
  'sz, evaluated': () => {
    let first: Style | undefined;
    return writer(
      (style) => ((first ??= style) === style ? 'shared' : nestedObject(style, 'sz')),
      (value) => `sz={${value}}`,
      () => (first ? `\nconst shared = ${nestedObject(first, 'sz')} as const;\n` : ''),
    );
  },
  plain: () =>
    writer(
      classes,
      (value) => (value.startsWith('"') ? `className=${value}` : `className={${value}}`),
      () => '',
    ),
  panda: () =>
    writer(
      (style) => `css(${nestedObject(style, 'panda')})`,
      (value) => `className={${value}}`,
      () => `import { css } from '../styled-system/css';\n`,
    ),
  stylex: () => {
    const rules: string[] = [];
    return writer(
      (style) => `styles.s${rules.push(`  s${rules.length + 1}: ${stylexObject(style)},\n`)}`,
      (value) => `{...stylex.props(${value})}`,
      () =>
        `import * as stylex from '@stylexjs/stylex';\n\n` +
        `const styles = stylex.create({\n${rules.join('')}});\n`,
    );
  },
} satisfies Record<string, () => StyleWriter>;

export type Flavour = keyof typeof FLAVOURS;
