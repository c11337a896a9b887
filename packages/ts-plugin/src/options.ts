type Fields = Readonly<Record<string, unknown>>;

const ENTRY_NAMES = ['css', 'cssPath', 'globalCss'];

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A plugin's entry, without what tsserver puts there, and what an editor sends for "not set". */
export function optionsOf(config: unknown): Fields {
  const entries = Object.entries(isFields(config) ? config : {});
  return Object.fromEntries(
    entries.filter(([key, value]) => key !== 'name' && key !== 'global' && (value ?? '') !== ''),
  );
}

/** `over` wins, field by field. The names of the entry option are one option in this. */
export function mergeOptions(under: Fields, over: Fields): Fields {
  const namesEntry = ENTRY_NAMES.some((name) => name in over);
  const merged = new Map(
    Object.entries(under).filter(([key]) => !(namesEntry && ENTRY_NAMES.includes(key))),
  );
  for (const [key, value] of Object.entries(over)) {
    const below = merged.get(key);
    merged.set(key, isFields(below) && isFields(value) ? mergeOptions(below, value) : value);
  }
  return Object.fromEntries(merged);
}
