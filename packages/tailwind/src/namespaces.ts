/** Tailwind's theme namespaces that hold a dash. Any other ends at its first dash. */
const DASHED_NAMESPACES = `
  accent-color backdrop-blur backdrop-brightness backdrop-contrast backdrop-grayscale
  backdrop-hue-rotate backdrop-invert backdrop-opacity backdrop-saturate backdrop-sepia
  background-color background-image border-color border-spacing border-width box-shadow-color
  caret-color divide-color divide-width drop-shadow drop-shadow-color flex-basis font-stretch
  font-weight gradient-color-stop-positions grid-auto-columns grid-auto-rows grid-column
  grid-column-end grid-column-start grid-row grid-row-end grid-row-start grid-template-columns
  grid-template-rows hue-rotate inset-shadow line-clamp list-style-image list-style-type max-height
  max-width min-height min-width object-position outline-color outline-offset outline-width
  perspective-origin placeholder-color ring-color ring-offset-color ring-offset-width ring-width
  scroll-margin scroll-padding stroke-width text-color text-decoration-color
  text-decoration-thickness text-indent text-shadow text-shadow-color text-underline-offset
  transform-origin transition-delay transition-duration transition-property z-index`
  .trim()
  .split(/\s+/)
  .sort((a, b) => b.length - a.length);

/** `font-weight-heavy` → `font-weight` and `heavy`. `undefined` for a variable that is no token. */
export function splitToken(variable: string): { namespace: string; name: string } | undefined {
  // `text-fine--line-height` is part of another token, and `default-*` are settings.
  if (variable.includes('--') || variable.startsWith('default-')) return undefined;
  const namespace =
    DASHED_NAMESPACES.find((name) => `${variable}-`.startsWith(`${name}-`)) ??
    variable.replace(/-.*/, '');
  // A variable spells the dot of `1.5` as an underscore.
  const name = variable.slice(namespace.length + 1).replace(/(?<=\d)_(?=\d)/g, '.');
  return name ? { namespace, name } : undefined;
}
