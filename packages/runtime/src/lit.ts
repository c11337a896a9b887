/** What lit's `classMap(…)` and `styleMap(…)` give. `values` are their arguments. */
export function isDirective(value: object): value is { values: unknown[] } {
  return '_$litDirective$' in value;
}
