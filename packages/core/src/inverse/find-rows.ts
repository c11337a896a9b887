import type { Theme } from '../theme';
import { camelCase } from '../vocabulary/camel-case';
import { defineKeys } from '../vocabulary/define';
import type { KeyRow, ValueKind } from '../vocabulary/row';
import { VOCABULARY } from '../vocabulary/vocabulary';
import { dataTypesOf } from './data-types';
import { readArbitrary } from './syntax';

interface Place {
  readonly row: KeyRow;
  /** The key whose object value holds `row`, if that is one of its parts. */
  readonly owner?: KeyRow;
}

/** A key that a utility belongs to, and the utility's value as the class spells it. */
export interface Match extends Place {
  readonly value: string;
  /** The utility in the only form that the key can give, where that is not the form found. */
  readonly respelled?: string;
}

interface Index {
  readonly byClass: Map<string, Match[]>;
  readonly byRoot: Map<string, Place[]>;
}

const NUMERIC: readonly ValueKind[] = [
  'spacing',
  'integer',
  'percentage',
  'degrees',
  'milliseconds',
  'fraction',
];

/** Keeps the work for one class in line with its length. */
const MAX_ROOT_WORDS = 12;

let index: Index | undefined;

function append<Item>(map: Map<string, Item[]>, key: string | undefined, item: Item): void {
  if (key) map.set(key, [...(map.get(key) ?? []), item]);
}

function buildIndex(): Index {
  const built: Index = { byClass: new Map(), byRoot: new Map() };
  const places = VOCABULARY.filter((row) => !row.legacy).flatMap((row): Place[] => [
    { row },
    ...row.parts.map((part) => ({ row: part, owner: row })),
  ]);
  for (const place of places) {
    const { root, arbitraryRoot, keywords } = place.row;
    append(built.byRoot, root, place);
    append(built.byRoot, arbitraryRoot, place);
    for (const [value, className] of Object.entries(keywords)) {
      append(built.byClass, className, { ...place, value });
    }
  }
  return built;
}

/** Each way to cut a utility into a root and a value, the longest root first. */
function cuts(utility: string): [root: string, value: string][] {
  const words = (/^[^[(]*/.exec(utility)?.[0] ?? '').split('-', MAX_ROOT_WORDS);
  return words
    .map((_, last): [string, string] => {
      const root = words.slice(0, last + 1).join('-');
      return [root, utility.slice(root.length + 1)];
    })
    .reverse();
}

function accepting(places: readonly Place[], ...kinds: ValueKind[]): Place | undefined {
  return places.find(({ row }) => kinds.some((kind) => row.accepts.includes(kind)));
}

/** Where two keys could take a token, Tailwind tries the colour first, except for shadows. */
function likeliest(places: readonly Place[]): Place | undefined {
  const isDefault = ({ row }: Place): boolean => row.dataTypes.includes('any');
  return accepting(places.filter(isDefault), 'color') ?? places[0];
}

function byShape(places: readonly Place[], root: string, value: string): Match | undefined {
  const arbitrary = readArbitrary(value);
  let place: Place | undefined;
  if (arbitrary) {
    const open = places.filter(({ row }) => row.accepts.includes('arbitrary'));
    const typed = dataTypesOf(arbitrary).flatMap((type) =>
      open.filter(({ row }) => row.dataTypes.includes(type)),
    );
    place = typed[0] ?? open[0];
    const { arbitraryRoot = root } = place?.row ?? {};
    if (place && arbitraryRoot !== root) {
      // bg-[length:50%] → bg-size-[50%]
      const bare = arbitrary.isVariable ? `(${arbitrary.text})` : `[${arbitrary.text}]`;
      return { ...place, value: bare, respelled: `${arbitraryRoot}-${bare}` };
    }
  } else if (value === '') place = accepting(places, 'flag');
  else if (/^[\d.]+$/.test(value)) place = accepting(places, ...NUMERIC);
  else if (/^\d+%$/.test(value)) place = accepting(places, 'percent');
  else if (/^[a-z]+-(50|[1-9]00|950)$/.test(value)) place = accepting(places, 'color');
  return place && { ...place, value };
}

/** A row for one of the project's own utilities, which follow the plain rule. */
function projectMatch(theme: Theme, root: string, value: string): Match | undefined {
  if (!Object.hasOwn(theme.utilities ?? {}, value ? `${root}-*` : root)) return undefined;
  const [row] = defineKeys('Project', { [camelCase(root)]: { root } });
  return row && { row, value };
}

/**
 * The keys that name what a utility sets, the best first.
 *
 * @param utility A class without its variants, sign, modifier and `!`.
 */
export function findRows(utility: string, theme: Theme): Match[] {
  const { byClass, byRoot } = (index ??= buildIndex());
  const own = projectMatch(theme, utility, '');
  if (own) return [own];
  const readings = cuts(utility).map(([root, value]) => ({
    root,
    value,
    places: byRoot.get(root) ?? [],
  }));

  for (const { value, places } of readings) {
    const isDeclared = (namespace: string): boolean => !!theme.tokens?.[namespace]?.includes(value);
    const place = likeliest(places.filter(({ row }) => row.namespaces.some(isDeclared)));
    if (place) return [{ ...place, value }];
  }

  const keywords = byClass.get(utility);
  if (keywords) {
    // `prose-lg` leaves `prose` free for `prose: true`, and `flex` has `flex: true` to fall back on.
    const isFlag = ({ row }: Match): number => Number(row.accepts.includes('flag'));
    const flag = byShape(byRoot.get(utility) ?? [], utility, '');
    return [...keywords.toSorted((a, b) => isFlag(a) - isFlag(b)), ...(flag ? [flag] : [])];
  }

  for (const { root, value, places } of readings) {
    const match = byShape(places, root, value) ?? projectMatch(theme, root, value);
    if (match) return [match];
    // A token that the theme does not tell of.
    const place = likeliest(places.filter(({ row }) => row.namespaces.length > 0));
    if (place && value) return [{ ...place, value }];
  }
  return [];
}
