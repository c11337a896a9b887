import { isRecord } from '@csszyx/core/is-record';
import { everySelection } from '../../selections';

type Choice = string | number | boolean | null | undefined;
type Selection = Readonly<Record<string, Choice>>;

export interface Compound {
  readonly conditions: Readonly<Record<string, Choice | readonly Choice[]>>;
  readonly classes: string;
}

/** A definition that `cva`, `tv` and `szv` can all express. */
export interface Definition {
  readonly base: string;
  readonly variants: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly compounds: readonly Compound[];
  readonly defaults: Selection;
}

/** More selections than this are not tried, and the definition stays. */
const MAX_SELECTIONS = 4096;

function classesOf(style: unknown): string | undefined {
  const parts = [style ?? ''].flat(Infinity);
  return parts.every((part) => typeof part === 'string') ? parts.join(' ') : undefined;
}

export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  map: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}

/** Reads a config, unless it has slots or anything else that `szv` would take differently. */
export function definitionOf(config: unknown): Definition | undefined {
  if (!isRecord(config)) return undefined;
  const { base, variants = {}, compoundVariants = [], defaultVariants = {}, ...others } = config;
  if (!isRecord(variants) || !isRecord(defaultVariants) || !Array.isArray(compoundVariants)) return;
  let isPlain = Object.keys(others).length === 0 && !Object.hasOwn(variants, 'sz');
  const style = (value: unknown): string => {
    const classes = classesOf(value);
    isPlain &&= classes !== undefined;
    return classes ?? '';
  };
  const record = (value: unknown): Record<string, unknown> => {
    isPlain &&= isRecord(value);
    return isRecord(value) ? value : {};
  };
  const choices = (given: Record<string, unknown>): Selection => {
    isPlain &&= Object.entries(given).every(
      ([name, wanted]) =>
        Object.hasOwn(variants, name) &&
        [wanted].flat().every((each) => choicesOf(record(variants[name])).includes(each as Choice)),
    );
    return given as Selection;
  };
  const definition: Definition = {
    base: style(base),
    variants: mapValues(variants, (options) => mapValues(record(options), style)),
    compounds: compoundVariants.map(record).map(({ class: first, className, ...conditions }) => ({
      conditions: choices(conditions),
      classes: style([first ?? [], className ?? []]),
    })),
    defaults: choices(defaultVariants),
  };
  return isPlain ? definition : undefined;
}

/** The values that the types allow for a variant, but for `null` and `undefined`. */
function choicesOf(options: object): Choice[] {
  const keys = Object.keys(options);
  const values = keys.flatMap((key): Choice[] => {
    if (key === 'true' || key === 'false') return [true, false];
    return String(Number(key)) === key ? [key, Number(key)] : [key];
  });
  return [...new Set(values)];
}

export function selectionsOf({ variants }: Definition): Selection[] | undefined {
  const choices = mapValues(variants, (options) => [undefined, null, ...choicesOf(options)]);
  return everySelection(Object.entries(choices), MAX_SELECTIONS);
}

/** The class strings that each library picks for a selection. They differ over what is left out. */
export function layersOf(
  definition: Definition,
  selection: Selection,
  library: 'cva' | 'tv' | 'szv',
): string[] {
  const { base, variants, compounds, defaults } = definition;
  const given = (name: string): Choice =>
    selection[name] === undefined ? defaults[name] : selection[name];
  const picked = (name: string): Choice =>
    given(name) === undefined && library !== 'cva' ? false : given(name);
  const holds = (name: string, wanted: Choice | readonly Choice[]): boolean => {
    if (library === 'szv')
      return [wanted]
        .flat()
        .map(String)
        .includes(String(picked(name)));
    if (library === 'tv' && wanted === false) return (given(name) ?? false) === false;
    return [wanted].flat().includes(given(name));
  };
  return [
    base,
    ...Object.entries(variants).map(([name, options]) => {
      const key = String(picked(name));
      return (picked(name) ?? null) !== null && Object.hasOwn(options, key)
        ? (options[key] ?? '')
        : '';
    }),
    ...compounds
      .filter(({ conditions }) => Object.entries(conditions).every((entry) => holds(...entry)))
      .map(({ classes }) => classes),
  ];
}
