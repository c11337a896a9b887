/** `minW` → `min-w`, `max2xl` → `max-2xl`, `WebkitMask` → `-webkit-mask`, `msZoom` → `-ms-zoom`. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]|(?<=[a-z])\d(?=[a-z])|^ms(?=[A-Z])/g, '-$&').toLowerCase();
}

/** The plain rule: a camelCase key is its kebab-case name, and any other key is left as it is. */
export function nameOfKey(key: string): string {
  return /^@?[a-z][a-zA-Z\d]*$/.test(key) ? kebabCase(key) : key;
}
