/** `min-w` → `minW`, `max-2xl` → `max2xl`. */
export function camelCase(name: string): string {
  return name.replace(/-([a-z\d])/g, (_, first: string) => first.toUpperCase());
}
