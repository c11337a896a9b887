import { ENTRY_OPTIONS, withAbsoluteEntries } from '@csszyx/checker/entry-options';
import { isRecord } from '@csszyx/core/is-record';

type Fields = Readonly<Record<string, unknown>>;

/** A plugin's entry, without what tsserver puts there, and what an editor sends for "not set". */
export function optionsOf(config: unknown, folder: string): Fields {
  const given = Object.entries(isRecord(config) ? config : {}).filter(
    ([key, value]) => key !== 'name' && key !== 'global' && (value ?? '') !== '',
  );
  return withAbsoluteEntries(Object.fromEntries(given), folder);
}

/** `over` wins, field by field. The names of the entry option are one option in this. */
export function mergeOptions(under: Fields, over: Fields): Fields {
  const namesEntry = ENTRY_OPTIONS.some((name) => name in over);
  const merged = new Map(
    Object.entries(under).filter(([key]) => !(namesEntry && ENTRY_OPTIONS.includes(key))),
  );
  for (const [key, value] of Object.entries(over)) {
    const below = merged.get(key);
    merged.set(key, isRecord(below) && isRecord(value) ? mergeOptions(below, value) : value);
  }
  return Object.fromEntries(merged);
}
