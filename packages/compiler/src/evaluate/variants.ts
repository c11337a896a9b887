import type { Place } from '@csszyx/core';
import {
  leavesOf,
  object,
  runtime,
  unknown,
  type Entry,
  type Leaf,
  type Runtime,
  type Value,
} from './value';

/** A layer of an `szv` definition, with the choices that bring it in. */
interface Layer {
  readonly value: Value;
  /** The variants that it depends on. */
  readonly variants: readonly string[];
  /** The option that it is, unless it is a base or a compound. */
  readonly option?: string;
}

interface Definition {
  readonly layers: Layer[];
  /** Breakpoints that are declared, for one variant or for all. */
  readonly declared: { readonly variant?: string; readonly breakpoint: Leaf }[];
  /** Parts of the configuration that the build cannot see. */
  readonly unseen: Runtime[];
  hasSlots: boolean;
}

/** Every style that `szv(config)` can give for plain choices and declared breakpoints. */
export function stylesOfVariants(config: Value): Value[] {
  return stylesOf(readDefinition(config));
}

/** The result of calling what `szv(config)` returned. A responsive choice adds to its styles. */
export function callVariants(config: Value, selection: Value, place: Place): Runtime {
  const definition = readDefinition(config);
  const used = entriesOf(selection).flatMap(([variant, { value }]) =>
    entriesOf(value).flatMap(([breakpoint, chosen]) =>
      breakpoint === 'base' ? [] : atBreakpoint(definition, variant, [breakpoint, chosen]),
    ),
  );
  const seen = [...stylesOf(definition), ...used];
  return runtime({ place, seen, isLowered: true, hasSlots: definition.hasSlots });
}

function stylesOf(definition: Definition): Value[] {
  const responsive = definition.declared.flatMap(({ variant, breakpoint }) => {
    if (breakpoint.kind !== 'literal') return [];
    const anyOption = {
      keyPlace: breakpoint.place,
      value: unknown('expression', breakpoint.place),
    };
    return atBreakpoint(definition, variant, [String(breakpoint.value), anyOption]);
  });
  return [...definition.layers.map(({ value }) => value), ...responsive, ...definition.unseen];
}

function atBreakpoint(
  { layers }: Definition,
  variant: string | undefined,
  [breakpoint, { keyPlace, value: chosen }]: readonly [string, Entry],
): Value[] {
  const mayBe = (option: string): boolean =>
    leavesOf(chosen).some((leaf) => leaf.kind !== 'literal' || String(leaf.value) === option);
  return layers
    .filter(({ variants }) => (variant ? variants.includes(variant) : variants.length > 0))
    .filter(({ option }) => option === undefined || mayBe(option))
    .map(({ value }) => object(new Map([[breakpoint, { keyPlace, value }]]), keyPlace));
}

const definitions = new WeakMap<Value, Definition>();

function readDefinition(config: Value): Definition {
  const cached = definitions.get(config);
  if (cached) return cached;
  const definition: Definition = { layers: [], declared: [], unseen: [], hasSlots: false };
  definitions.set(config, definition);
  const { layers, declared, unseen } = definition;
  const fields = entriesOf(config, unseen);
  const field = (name: string): Value[] =>
    fields.filter(([key]) => key === name).map(([, entry]) => entry.value);

  for (const parent of field('extend').flatMap(leavesOf)) {
    if (parent.kind === 'runtime') unseen.push(parent);
    if (parent.kind !== 'variants') continue;
    const inherited = readDefinition(parent.config);
    layers.push(...inherited.layers);
    declared.push(...inherited.declared);
    definition.hasSlots ||= inherited.hasSlots;
  }
  // Without slots of its own, its layers go to `base`, whatever it extends.
  const namesSlots = field('slots').length > 0;
  definition.hasSlots ||= namesSlots;
  const valuesOf = (value: Value): Value[] =>
    entriesOf(value, unseen).map(([, entry]) => entry.value);
  const bySlot = (value: Value): Value[] => (namesSlots ? valuesOf(value) : [value]);

  for (const value of [...field('base'), ...field('slots').flatMap(valuesOf)]) {
    layers.push({ value, variants: [] });
  }
  for (const [variant, options] of field('variants').flatMap((each) => entriesOf(each, unseen))) {
    for (const [option, entry] of entriesOf(options.value, unseen)) {
      for (const value of bySlot(entry.value)) layers.push({ value, variants: [variant], option });
    }
  }
  for (const name of ['compoundVariants', 'compoundSlots']) {
    for (const compound of field(name).flatMap((list) => itemsOf(list, unseen))) {
      const parts = entriesOf(compound, unseen);
      const variants = parts.map(([key]) => key).filter((key) => key !== 'sz' && key !== 'slots');
      const styles = parts.filter(([key]) => key === 'sz').map(([, entry]) => entry.value);
      for (const value of name === 'compoundSlots' ? styles : styles.flatMap(bySlot)) {
        layers.push({ value, variants });
      }
    }
  }
  for (const responsive of field('responsive')) {
    for (const breakpoint of itemsOf(responsive, unseen)) declared.push({ breakpoint });
    for (const [variant, { value }] of entriesOf(responsive)) {
      for (const breakpoint of itemsOf(value, unseen)) declared.push({ variant, breakpoint });
    }
  }
  return definition;
}

/** The entries of each object that `value` can be. What may hide more goes to `unseen`. */
function entriesOf(value: Value, unseen: Runtime[] = []): [string, Entry][] {
  return leavesOf(value).flatMap((leaf) => {
    if (leaf.kind === 'runtime') {
      unseen.push({ ...leaf, seen: [] });
      return leaf.seen.flatMap((seen) => entriesOf(seen, unseen));
    }
    if (leaf.kind !== 'object') return [];
    unseen.push(...leaf.hidden.map((hidden) => ({ ...hidden, seen: [] })));
    return [...leaf.entries];
  });
}

function itemsOf(value: Value, unseen: Runtime[]): Leaf[] {
  return leavesOf(value).flatMap((leaf) => {
    if (leaf.kind === 'runtime') unseen.push({ ...leaf, seen: [] });
    if (leaf.kind !== 'array') return [];
    return leaf.items.flatMap(leavesOf).flatMap((item) => {
      return item.kind === 'array' || item.kind === 'runtime' ? itemsOf(item, unseen) : item;
    });
  });
}
