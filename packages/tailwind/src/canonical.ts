// Tailwind finds a canonical spelling in a table of the CSS of all 23,000 classes that it lists,
// which takes it seconds to make. A class can equal only one that sets the same properties, so we
// hand it, for each class, a view of the design system that lists only those.
import { classPrefixOf } from '@csszyx/core/class-prefix';
import { splitClass } from './class-parts';
import type { RawSystem } from './installation';

type Candidate = ReturnType<RawSystem['parseCandidate']>[number];
type Listed = ReturnType<RawSystem['getClassList']>;

interface CssNode {
  readonly kind: string;
  readonly property?: string;
  readonly value?: string;
  readonly nodes?: readonly CssNode[];
}

/** A utility that nothing respells, on which to ask about variants alone. */
const CARRIER = '[--a:b]';

/** Gives what `canonicalizeCandidates` gives. A Tailwind without that leaves each class as it is. */
export function createCanonicalizer(raw: RawSystem): (className: string, rem: number) => string {
  const maybeOld: Partial<RawSystem> = raw;
  if (!maybeOld.canonicalizeCandidates) return (className) => className;
  const prefix = classPrefixOf(raw.theme);
  const views = new Map<string, RawSystem>();
  let families: Map<string, Listed> | undefined;

  function ask(className: string, rem: number, wanted: readonly string[]): string {
    const key = wanted.join('|');
    let view = views.get(key);
    if (!view) {
      const getClassList = (): Listed =>
        wanted.flatMap((family) => (families ??= listByFamily(raw, prefix)).get(family) ?? []);
      view = { ...raw, storage: {}, getClassList };
      views.set(key, view);
    }
    return view.canonicalizeCandidates([className], { rem })[0] ?? className;
  }

  return (className, rem) => {
    const readings = raw.parseCandidate(className);
    const [first] = readings;
    if (!first) return className;
    const variants = className.slice(0, -splitClass(className, raw.theme).utility.length);
    // Tailwind also looks a class up without its modifier.
    const forms = readings.flatMap((reading) =>
      'modifier' in reading && reading.modifier
        ? [reading, { ...reading, modifier: null }]
        : reading,
    );
    const wanted = [...new Set(forms.map((form) => familyOf(raw, form)))].filter(Boolean);
    const utility = ask(prefix + className.slice(variants.length), rem, wanted);
    if (first.variants.length === 0) return utility;
    // Each view would make its own table of variants.
    return (
      ask(variants + CARRIER, rem, []).slice(0, -CARRIER.length) + utility.slice(prefix.length)
    );
  };
}

function listByFamily(raw: RawSystem, prefix: string): Map<string, Listed> {
  const familyOfName = (name = ''): string =>
    raw
      .parseCandidate(prefix + name)
      .map((reading) => familyOf(raw, reading))
      .find(Boolean) ?? '';
  const families = new Map<string, Listed>();
  // `bg-red-50` to `bg-red-950` are a scale, and its ends stand for it if they agree.
  const scales = new Map<string, Listed>();
  for (const listed of raw.getClassList())
    add(scales, listed[0].replace(/\d[\d./]*(%?)$/, '#$1'), listed);
  for (const scale of scales.values()) {
    const family = familyOfName(scale[0]?.[0]);
    const isUniform = family === familyOfName(scale.at(-1)?.[0]);
    for (const listed of scale) add(families, isUniform ? family : familyOfName(listed[0]), listed);
  }
  return families;
}

function add(groups: Map<string, Listed>, key: string, listed: Listed[number]): void {
  const group = groups.get(key);
  if (group) group.push(listed);
  else groups.set(key, [listed]);
}

/** The properties that a utility sets. Beside others, Tailwind may overlook its own variables. */
function familyOf(raw: RawSystem, candidate: Candidate): string {
  const properties = new Set<string>();
  function visit({ kind, property, value, nodes = [] }: CssNode): void {
    if (property && value !== undefined && property !== '--tw-sort') properties.add(property);
    if (kind !== 'at-root') nodes.forEach(visit);
  }
  for (const { node } of raw.compileAstNodes({ ...candidate, variants: [] })) visit(node);
  const all = [...properties].sort();
  const real = all.filter((property) => !property.startsWith('--tw-'));
  return (real.length > 0 ? real : all).join();
}
