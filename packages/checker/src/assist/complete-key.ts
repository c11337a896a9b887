import { camelCase, VARIANTS, VOCABULARY, type KeyRow } from '@csszyx/core';
import { rowsByKey, spellingsOf, type ClassAuthority } from '@csszyx/tailwind';
import { oncePer } from '../memoize';
import { classesAt, holderOf } from './lowering';
import type { Entry } from './spots';

export interface KeyChoice {
  readonly key: string;
  readonly takes: 'object' | 'string' | 'true' | 'any';
  readonly detail?: string;
  readonly isVariant?: boolean;
}

const NUMERIC = /^(flag|spacing|integer|decimal|unitless|percentage|percent|degrees|milliseconds)$/;

/** The keys that may stand where `entry` does. `typed` brings in the aliases that start with it. */
export function keyChoices(entry: Entry, typed: string, tailwind: ClassAuthority): KeyChoice[] {
  const path = entry.keys.slice(0, -1);
  const outer = path.at(-1);
  const holder = holderOf(entry);
  if (holder) return fieldsOf(holder, path.slice(holder.keys.length));
  if (outer === 'css') return cssProperties();

  const works = (...keys: string[]): boolean =>
    classesAt(tailwind, [...path, ...keys, '--x'], 1).some((name) => tailwind.hasCss(name));
  const parametric = VARIANTS.find(({ key, takes }) => takes && key === outer);
  if (parametric && parametric.takes !== 'variant' && parametric.takes !== 'selector') {
    const start = `${parametric.name}-`;
    const listed = tailwind.listVariants().filter((name) => name.startsWith(start));
    const names = [...parametric.keywords, ...listed.map((name) => name.slice(start.length))];
    return names.filter((name) => works(name)).map((name) => variant(name));
  }

  const variants = variantsOf(tailwind).filter(({ key, detail }) =>
    detail === 'parametric' ? !parametric || works(key, 'open') : key !== outer && works(key),
  );
  if (parametric || !works()) return variants;
  const aliases = VOCABULARY.flatMap((row) =>
    row.aliases.flatMap((alias) => (typed && alias.startsWith(typed) ? choiceOf(row, alias) : [])),
  );
  return [...keysOf(tailwind), ...variants, ...aliases];
}

function variant(key: string, detail = 'variant'): KeyChoice {
  return { key, takes: 'object', detail, isVariant: true };
}

const variantsOf = oncePer((tailwind: ClassAuthority): KeyChoice[] => {
  const sized = tailwind.listVariants().filter((name) => /^(max-|@(?!min))/.test(name));
  const own = [...(tailwind.system?.ownVariants ?? []), ...sized];
  return [
    ...VARIANTS.map(({ key, kind }) => variant(key, kind)),
    ...own.map((name) => variant(spellingsOf(name)[0] ?? name)),
  ];
});

const keysOf = oncePer(({ system }: ClassAuthority): KeyChoice[] => {
  const rows = VOCABULARY.filter(
    ({ key, legacy }) => !legacy && (!key.startsWith('prose') || system?.hasUtility('prose')),
  );
  const shorthands = rows.flatMap(({ key, shorthands }) =>
    Object.entries(shorthands).map(([name, value]): KeyChoice => ({
      key: name,
      takes: 'true',
      detail: `${key}: '${value}'`,
    })),
  );
  const own = Object.entries(system?.theme.utilities ?? {}).map(([name, sets]): KeyChoice => {
    const root = name.replace(/-\*$/, '');
    const key = spellingsOf(root)[0] ?? root;
    return { key, takes: root === name ? 'true' : 'any', detail: sets.slice(0, 4).join(', ') };
  });
  return [...rows.map((row) => choiceOf(row, row.key)), ...shorthands, ...own];
});

function choiceOf({ accepts, keywords, properties }: KeyRow, key: string): KeyChoice {
  const detail = properties.join(', ') || undefined;
  if (accepts.includes('mask') || accepts.includes('declarations')) {
    return { key, takes: 'object', detail };
  }
  if (accepts.join() === 'flag' && Object.keys(keywords).length === 0) {
    return { key, takes: 'true', detail };
  }
  return { key, takes: accepts.some((kind) => NUMERIC.test(kind)) ? 'any' : 'string', detail };
}

/** The fields of an object value, below those in `path`. */
function fieldsOf(holder: Entry, path: readonly string[]): KeyChoice[] {
  const row = rowsByKey().get(holder.keys.at(-1) ?? '');
  const fields = (...keys: string[]): KeyChoice[] => keys.map((key) => ({ key, takes: 'any' }));
  if (row?.accepts.includes('color')) return fields('color', 'op');
  if (row?.accepts.includes('gradient')) return fields('gradient', 'dir', 'in');
  const start = path.map((key) => `${key}.`).join('');
  const parts = (row?.parts ?? []).filter(({ key }) => key.startsWith(start));
  const names = parts.map(({ key }) => key.slice(start.length).replace(/\..*/, ''));
  return fields(...names, ...(names.includes('color') ? ['op'] : []));
}

function cssProperties(): KeyChoice[] {
  return VOCABULARY.flatMap(({ properties }) => properties)
    .filter((property) => !property.startsWith('-'))
    .map((property) => ({ key: camelCase(property), takes: 'string', detail: property }));
}
