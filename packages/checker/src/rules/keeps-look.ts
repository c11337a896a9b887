import type { ClassAuthority } from '@csszyx/tailwind';
import { oncePer } from '../memoize';
import type { Context, Written } from './context';
import { variablesOf } from './css-values';
import { footprintsOf, propertyOf } from './footprint';

export interface Respelling {
  readonly written: Written;
  readonly to: string;
  /** Whether the two classes, each alone, compute the same. */
  readonly isExact: boolean;
}

type Neighbour = Pick<Respelling, 'written' | 'to'>;

/** Past this many classes on one element, comparing each with each is not worth a fix. */
const MAX_NEIGHBOURS = 300;

/** Whether a class can give way to an equal one here, in this project and among these others. */
export function keepsLook(
  { written, to }: Respelling,
  neighbours: readonly Neighbour[],
  context: Context,
): boolean {
  return (
    neighbours.length <= MAX_NEIGHBOURS &&
    !isSelected(written.name, context) &&
    !isSelected(to, context) &&
    readsSameOverrides(written.name, to, context) &&
    !(written.mayBeMerged && needsThemeToMerge(to, context)) &&
    keepsOrder({ written, to }, neighbours, context)
  );
}

/** Whether a plain rule also styles the class. */
export function isSelected(name: string, { plain, reading }: Context): boolean {
  return plain.classes.has(name) || reading.ownClasses.has(name);
}

/** `bg-[#fff]` is not `bg-surface` where a dark theme gives `--color-surface` another value. */
function readsSameOverrides(from: string, to: string, context: Context): boolean {
  return overriddenIn(from, context).join() === overriddenIn(to, context).join();
}

/** Where `:root` sets `--radius`, Tailwind's own value for it says nothing of `rounded-lg`. */
export function restsOnLostDefault(from: string, to: string, context: Context): boolean {
  const before = overriddenIn(from, context);
  const defaults = defaultsOf(context.authority);
  return overriddenIn(to, context).some((name) => defaults.has(name) && !before.includes(name));
}

const defaultsOf = oncePer(
  (authority: ClassAuthority) =>
    new Set(authority.listTokens().flatMap(({ variable, isOwn }) => (isOwn ? [] : variable))),
);

/** The variables that a class reads, and to which a plain rule gives a value. */
function overriddenIn(className: string, { authority, plain }: Context): string[] {
  const theme = variablesOf(authority);
  const read = (value = ''): string[] => value.match(/(?<=var\()--[^(),\s]+/g) ?? [];
  const names = new Set(authority.declarationsOf(className).flatMap(({ value }) => read(value)));
  for (const name of names) for (const inner of read(theme.get(name))) names.add(inner);
  return [...names].filter((name) => plain.variables.has(name)).sort();
}

/** tailwind-merge knows no theme, and would take `text-fine` for a colour. */
function needsThemeToMerge(className: string, { authority }: Context): boolean {
  const { tokens = {} } = authority.system?.theme ?? {};
  const { utility } = authority.split(className);
  return Object.entries(tokens).some(
    ([namespace, names]) =>
      namespace !== 'color' && names.some((name) => utility.replace(/!$/, '').endsWith(`-${name}`)),
  );
}

/** A new name has a new place in the stylesheet, where it could win or lose against a neighbour. */
function keepsOrder(own: Neighbour, neighbours: readonly Neighbour[], context: Context): boolean {
  const { authority } = context;
  const propertiesOf = (name: string): string[] =>
    footprintsOf(authority)(name).purpose.map((slot) => familyOf(propertyOf(slot)));
  const properties = new Set(propertiesOf(own.to));
  const rivals = neighbours.filter(
    ({ written, to }) =>
      written.name !== own.written.name && propertiesOf(to).some((each) => properties.has(each)),
  );
  if (rivals.length === 0) return true;

  const order = authority.inStylesheetOrder([
    ...new Set([own, ...rivals].flatMap(({ written, to }) => [written.name, to])),
  ]);
  const sideOf = (a: string, b: string): number => Math.sign(order.indexOf(a) - order.indexOf(b));
  return rivals.every(({ written, to }) => {
    const side = sideOf(own.written.name, written.name);
    return sideOf(own.to, written.name) === side && sideOf(own.to, to) === side;
  });
}

/** Shorthands and their longhands, logical or physical, mostly start with the same word. */
function familyOf(property: string): string {
  if (/^(top|right|bottom|left)$/.test(property)) return 'inset';
  if (/^(place|align|justify)-|-gap$/.test(property)) return property.replace(/^\w+-/, '');
  return property.startsWith('--') ? property : property.replace(/(?!^)-.*/, '');
}
