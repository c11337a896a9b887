import { camelCase } from './camel-case';
import { words } from './define';
import { CONTAINER_SIZES } from './families';
import type { VariantRow } from './row';

const OTHER_STATES = 'first last only odd even inert';
const PSEUDO_CLASSES =
  'hover focus focus-within focus-visible active visited target first-of-type last-of-type only-of-type empty disabled enabled checked indeterminate default optional required valid invalid user-valid user-invalid in-range out-of-range placeholder-shown autofill read-only open';
const PSEUDO_ELEMENTS =
  'before after first-letter first-line marker selection file backdrop placeholder details-content';
const MEDIA =
  'dark print portrait landscape motion-safe motion-reduce contrast-more contrast-less forced-colors inverted-colors pointer-fine pointer-coarse pointer-none any-pointer-fine any-pointer-coarse any-pointer-none noscript ltr rtl starting';
const BREAKPOINTS = 'sm md lg xl 2xl';
const PROSE_ELEMENTS =
  'headings h1 h2 h3 h4 h5 h6 p a blockquote figure figcaption strong em kbd code pre ol ul li dl dt dd table thead tr th td img picture video hr lead';
const ARIA_STATES =
  'busy checked disabled expanded hidden pressed readonly required selected current invalid atomic modal';

const RENAMED: Readonly<Record<string, string>> = {
  first: 'first-child',
  last: 'last-child',
  only: 'only-child',
  portrait: 'screen-portrait',
  landscape: 'screen-landscape',
};

function variant(name: string, kind: VariantRow['kind'], more?: Partial<VariantRow>): VariantRow {
  const key = camelCase(name);
  const spellings = [name, ...words(RENAMED[name]).flatMap((other) => [camelCase(other), other])];
  return {
    key,
    name,
    kind,
    pseudoClass: words(PSEUDO_CLASSES).includes(name),
    keywords: [],
    named: name.startsWith('@'),
    aliases: spellings.filter((spelling) => spelling !== key),
    ...more,
  };
}

function allVariants(): VariantRow[] {
  const plain = (kind: VariantRow['kind'], names: string, prefix = ''): VariantRow[] =>
    words(names).map((name) => variant(prefix + name, kind));
  const parametric = (names: string, more: Partial<VariantRow>): VariantRow[] =>
    words(names).map((name) => variant(name, 'parametric', more));
  return [
    ...plain('state', `${PSEUDO_CLASSES} ${OTHER_STATES}`),
    ...plain('pseudo-element', PSEUDO_ELEMENTS),
    ...plain('media', MEDIA),
    ...plain('breakpoint', BREAKPOINTS),
    ...plain('breakpoint', BREAKPOINTS, 'max-'),
    ...plain('container', CONTAINER_SIZES, '@'),
    ...plain('container', CONTAINER_SIZES, '@max-'),
    ...plain('children', '* **'),
    ...plain('typography', PROSE_ELEMENTS, 'prose-'),
    ...parametric('group peer', { takes: 'variant', named: true }),
    ...parametric('not in', { takes: 'variant' }),
    ...parametric('has', { takes: 'selector' }),
    ...parametric('data', { takes: 'attribute' }),
    ...parametric('aria', { takes: 'attribute', keywords: words(ARIA_STATES) }),
    ...parametric('supports', { takes: 'condition' }),
    ...parametric('nth nth-last nth-of-type nth-last-of-type', { takes: 'index' }),
    ...parametric('min max', { takes: 'size', keywords: words(BREAKPOINTS) }),
    ...parametric('@min @max', { takes: 'size', keywords: words(CONTAINER_SIZES) }),
  ];
}

/** The variants of stock Tailwind and its typography plugin. Any other follows the plain rule. */
export const VARIANTS: readonly VariantRow[] = /* @__PURE__ */ allVariants();
