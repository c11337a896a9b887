/** `minW` → `min-w`, `max2xl` → `max-2xl`, `WebkitMask` → `-webkit-mask`, `msZoom` → `-ms-zoom`. */
export const kebabCase = (name: string): string =>
  name.replace(/[A-Z]|(?<=[a-z])\d(?=[a-z])|^ms(?=[A-Z])/g, '-$&').toLowerCase();

/** The plain rule: a camelCase key is its kebab-case name, and any other key is left as it is. */
export const nameOfKey = (key: string): string =>
  /^@?[a-z][a-zA-Z\d]*$/.test(key) ? kebabCase(key) : key;
