// Written by `pnpm generate`. Do not edit.

import type { Arguments, ContainerQuery, SzNested, VariantArguments } from './nesting';
import type { Falsy } from './values';

/** A variant with any argument in one key: `data-open`, `dataOpen`, `nth-3`. */
export type OpenVariant =
  | `group-${string}`
  | `peer-${string}`
  | `not-${string}`
  | `in-${string}`
  | `has${Uppercase<string>}${string}`
  | `data${Uppercase<string>}${string}`
  | `aria${Uppercase<string>}${string}`
  | `supports${Uppercase<string>}${string}`
  | `nth-${number}`
  | `nth-last-${number}`
  | `nth-of-type-${number}`
  | `nth-last-of-type-${number}`;

/** Those whose names are not among the stock keys too. */
export interface PlainVariants {
  /** State `hover:`. */
  hover?: SzNested;
  /** State `focus:`. */
  focus?: SzNested;
  /** State `focus-within:`. */
  focusWithin?: SzNested;
  /** State `focus-within:`. */
  'focus-within'?: SzNested;
  /** State `focus-visible:`. */
  focusVisible?: SzNested;
  /** State `focus-visible:`. */
  'focus-visible'?: SzNested;
  /** State `active:`. */
  active?: SzNested;
  /** State `visited:`. */
  visited?: SzNested;
  /** State `target:`. */
  target?: SzNested;
  /** State `first-of-type:`. */
  firstOfType?: SzNested;
  /** State `first-of-type:`. */
  'first-of-type'?: SzNested;
  /** State `last-of-type:`. */
  lastOfType?: SzNested;
  /** State `last-of-type:`. */
  'last-of-type'?: SzNested;
  /** State `only-of-type:`. */
  onlyOfType?: SzNested;
  /** State `only-of-type:`. */
  'only-of-type'?: SzNested;
  /** State `empty:`. */
  empty?: SzNested;
  /** State `disabled:`. */
  disabled?: SzNested;
  /** State `enabled:`. */
  enabled?: SzNested;
  /** State `checked:`. */
  checked?: SzNested;
  /** State `indeterminate:`. */
  indeterminate?: SzNested;
  /** State `default:`. */
  default?: SzNested;
  /** State `optional:`. */
  optional?: SzNested;
  /** State `required:`. */
  required?: SzNested;
  /** State `valid:`. */
  valid?: SzNested;
  /** State `invalid:`. */
  invalid?: SzNested;
  /** State `user-valid:`. */
  userValid?: SzNested;
  /** State `user-valid:`. */
  'user-valid'?: SzNested;
  /** State `user-invalid:`. */
  userInvalid?: SzNested;
  /** State `user-invalid:`. */
  'user-invalid'?: SzNested;
  /** State `in-range:`. */
  inRange?: SzNested;
  /** State `in-range:`. */
  'in-range'?: SzNested;
  /** State `out-of-range:`. */
  outOfRange?: SzNested;
  /** State `out-of-range:`. */
  'out-of-range'?: SzNested;
  /** State `placeholder-shown:`. */
  placeholderShown?: SzNested;
  /** State `placeholder-shown:`. */
  'placeholder-shown'?: SzNested;
  /** State `autofill:`. */
  autofill?: SzNested;
  /** State `read-only:`. */
  readOnly?: SzNested;
  /** State `read-only:`. */
  'read-only'?: SzNested;
  /** State `open:`. */
  open?: SzNested;
  /** State `first:`. */
  first?: SzNested;
  /** State `first:`. */
  firstChild?: SzNested;
  /** State `first:`. */
  'first-child'?: SzNested;
  /** State `last:`. */
  last?: SzNested;
  /** State `last:`. */
  lastChild?: SzNested;
  /** State `last:`. */
  'last-child'?: SzNested;
  /** State `only:`. */
  only?: SzNested;
  /** State `only:`. */
  onlyChild?: SzNested;
  /** State `only:`. */
  'only-child'?: SzNested;
  /** State `odd:`. */
  odd?: SzNested;
  /** State `even:`. */
  even?: SzNested;
  /** State `inert:`. */
  inert?: SzNested;
  /** Pseudo-element `before:`. */
  before?: SzNested;
  /** Pseudo-element `after:`. */
  after?: SzNested;
  /** Pseudo-element `first-letter:`. */
  firstLetter?: SzNested;
  /** Pseudo-element `first-letter:`. */
  'first-letter'?: SzNested;
  /** Pseudo-element `first-line:`. */
  firstLine?: SzNested;
  /** Pseudo-element `first-line:`. */
  'first-line'?: SzNested;
  /** Pseudo-element `marker:`. */
  marker?: SzNested;
  /** Pseudo-element `selection:`. */
  selection?: SzNested;
  /** Pseudo-element `file:`. */
  file?: SzNested;
  /** Pseudo-element `backdrop:`. */
  backdrop?: SzNested;
  /** Pseudo-element `placeholder:`. */
  placeholder?: SzNested;
  /** Pseudo-element `details-content:`. */
  detailsContent?: SzNested;
  /** Pseudo-element `details-content:`. */
  'details-content'?: SzNested;
  /** Environment `dark:`. */
  dark?: SzNested;
  /** Environment `print:`. */
  print?: SzNested;
  /** Environment `portrait:`. */
  portrait?: SzNested;
  /** Environment `portrait:`. */
  screenPortrait?: SzNested;
  /** Environment `portrait:`. */
  'screen-portrait'?: SzNested;
  /** Environment `landscape:`. */
  landscape?: SzNested;
  /** Environment `landscape:`. */
  screenLandscape?: SzNested;
  /** Environment `landscape:`. */
  'screen-landscape'?: SzNested;
  /** Environment `motion-safe:`. */
  motionSafe?: SzNested;
  /** Environment `motion-safe:`. */
  'motion-safe'?: SzNested;
  /** Environment `motion-reduce:`. */
  motionReduce?: SzNested;
  /** Environment `motion-reduce:`. */
  'motion-reduce'?: SzNested;
  /** Environment `contrast-more:`. */
  contrastMore?: SzNested;
  /** Environment `contrast-more:`. */
  'contrast-more'?: SzNested;
  /** Environment `contrast-less:`. */
  contrastLess?: SzNested;
  /** Environment `contrast-less:`. */
  'contrast-less'?: SzNested;
  /** Environment `forced-colors:`. */
  forcedColors?: SzNested;
  /** Environment `forced-colors:`. */
  'forced-colors'?: SzNested;
  /** Environment `inverted-colors:`. */
  invertedColors?: SzNested;
  /** Environment `inverted-colors:`. */
  'inverted-colors'?: SzNested;
  /** Environment `pointer-fine:`. */
  pointerFine?: SzNested;
  /** Environment `pointer-fine:`. */
  'pointer-fine'?: SzNested;
  /** Environment `pointer-coarse:`. */
  pointerCoarse?: SzNested;
  /** Environment `pointer-coarse:`. */
  'pointer-coarse'?: SzNested;
  /** Environment `pointer-none:`. */
  pointerNone?: SzNested;
  /** Environment `pointer-none:`. */
  'pointer-none'?: SzNested;
  /** Environment `any-pointer-fine:`. */
  anyPointerFine?: SzNested;
  /** Environment `any-pointer-fine:`. */
  'any-pointer-fine'?: SzNested;
  /** Environment `any-pointer-coarse:`. */
  anyPointerCoarse?: SzNested;
  /** Environment `any-pointer-coarse:`. */
  'any-pointer-coarse'?: SzNested;
  /** Environment `any-pointer-none:`. */
  anyPointerNone?: SzNested;
  /** Environment `any-pointer-none:`. */
  'any-pointer-none'?: SzNested;
  /** Environment `noscript:`. */
  noscript?: SzNested;
  /** Environment `ltr:`. */
  ltr?: SzNested;
  /** Environment `rtl:`. */
  rtl?: SzNested;
  /** Environment `starting:`. */
  starting?: SzNested;
  /** Breakpoint `sm:`. */
  sm?: SzNested;
  /** Breakpoint `md:`. */
  md?: SzNested;
  /** Breakpoint `lg:`. */
  lg?: SzNested;
  /** Breakpoint `xl:`. */
  xl?: SzNested;
  /** Breakpoint `2xl:`. */
  '2xl'?: SzNested;
  /** Breakpoint `max-sm:`. */
  maxSm?: SzNested;
  /** Breakpoint `max-sm:`. */
  'max-sm'?: SzNested;
  /** Breakpoint `max-md:`. */
  maxMd?: SzNested;
  /** Breakpoint `max-md:`. */
  'max-md'?: SzNested;
  /** Breakpoint `max-lg:`. */
  maxLg?: SzNested;
  /** Breakpoint `max-lg:`. */
  'max-lg'?: SzNested;
  /** Breakpoint `max-xl:`. */
  maxXl?: SzNested;
  /** Breakpoint `max-xl:`. */
  'max-xl'?: SzNested;
  /** Breakpoint `max-2xl:`. */
  max2xl?: SzNested;
  /** Breakpoint `max-2xl:`. */
  'max-2xl'?: SzNested;
  /** Container query `@3xs:`. */
  '@3xs'?: ContainerQuery;
  /** Container query `@2xs:`. */
  '@2xs'?: ContainerQuery;
  /** Container query `@xs:`. */
  '@xs'?: ContainerQuery;
  /** Container query `@sm:`. */
  '@sm'?: ContainerQuery;
  /** Container query `@md:`. */
  '@md'?: ContainerQuery;
  /** Container query `@lg:`. */
  '@lg'?: ContainerQuery;
  /** Container query `@xl:`. */
  '@xl'?: ContainerQuery;
  /** Container query `@2xl:`. */
  '@2xl'?: ContainerQuery;
  /** Container query `@3xl:`. */
  '@3xl'?: ContainerQuery;
  /** Container query `@4xl:`. */
  '@4xl'?: ContainerQuery;
  /** Container query `@5xl:`. */
  '@5xl'?: ContainerQuery;
  /** Container query `@6xl:`. */
  '@6xl'?: ContainerQuery;
  /** Container query `@7xl:`. */
  '@7xl'?: ContainerQuery;
  /** Container query `@max-3xs:`. */
  '@max3xs'?: ContainerQuery;
  /** Container query `@max-3xs:`. */
  '@max-3xs'?: ContainerQuery;
  /** Container query `@max-2xs:`. */
  '@max2xs'?: ContainerQuery;
  /** Container query `@max-2xs:`. */
  '@max-2xs'?: ContainerQuery;
  /** Container query `@max-xs:`. */
  '@maxXs'?: ContainerQuery;
  /** Container query `@max-xs:`. */
  '@max-xs'?: ContainerQuery;
  /** Container query `@max-sm:`. */
  '@maxSm'?: ContainerQuery;
  /** Container query `@max-sm:`. */
  '@max-sm'?: ContainerQuery;
  /** Container query `@max-md:`. */
  '@maxMd'?: ContainerQuery;
  /** Container query `@max-md:`. */
  '@max-md'?: ContainerQuery;
  /** Container query `@max-lg:`. */
  '@maxLg'?: ContainerQuery;
  /** Container query `@max-lg:`. */
  '@max-lg'?: ContainerQuery;
  /** Container query `@max-xl:`. */
  '@maxXl'?: ContainerQuery;
  /** Container query `@max-xl:`. */
  '@max-xl'?: ContainerQuery;
  /** Container query `@max-2xl:`. */
  '@max2xl'?: ContainerQuery;
  /** Container query `@max-2xl:`. */
  '@max-2xl'?: ContainerQuery;
  /** Container query `@max-3xl:`. */
  '@max3xl'?: ContainerQuery;
  /** Container query `@max-3xl:`. */
  '@max-3xl'?: ContainerQuery;
  /** Container query `@max-4xl:`. */
  '@max4xl'?: ContainerQuery;
  /** Container query `@max-4xl:`. */
  '@max-4xl'?: ContainerQuery;
  /** Container query `@max-5xl:`. */
  '@max5xl'?: ContainerQuery;
  /** Container query `@max-5xl:`. */
  '@max-5xl'?: ContainerQuery;
  /** Container query `@max-6xl:`. */
  '@max6xl'?: ContainerQuery;
  /** Container query `@max-6xl:`. */
  '@max-6xl'?: ContainerQuery;
  /** Container query `@max-7xl:`. */
  '@max7xl'?: ContainerQuery;
  /** Container query `@max-7xl:`. */
  '@max-7xl'?: ContainerQuery;
  /** Descendants `*:`. */
  '*'?: SzNested;
  /** Descendants `**:`. */
  '**'?: SzNested;
  /** Prose element `prose-headings:`. */
  proseHeadings?: SzNested;
  /** Prose element `prose-headings:`. */
  'prose-headings'?: SzNested;
  /** Prose element `prose-h1:`. */
  proseH1?: SzNested;
  /** Prose element `prose-h1:`. */
  'prose-h1'?: SzNested;
  /** Prose element `prose-h2:`. */
  proseH2?: SzNested;
  /** Prose element `prose-h2:`. */
  'prose-h2'?: SzNested;
  /** Prose element `prose-h3:`. */
  proseH3?: SzNested;
  /** Prose element `prose-h3:`. */
  'prose-h3'?: SzNested;
  /** Prose element `prose-h4:`. */
  proseH4?: SzNested;
  /** Prose element `prose-h4:`. */
  'prose-h4'?: SzNested;
  /** Prose element `prose-h5:`. */
  proseH5?: SzNested;
  /** Prose element `prose-h5:`. */
  'prose-h5'?: SzNested;
  /** Prose element `prose-h6:`. */
  proseH6?: SzNested;
  /** Prose element `prose-h6:`. */
  'prose-h6'?: SzNested;
  /** Prose element `prose-p:`. */
  proseP?: SzNested;
  /** Prose element `prose-p:`. */
  'prose-p'?: SzNested;
  /** Prose element `prose-a:`. */
  proseA?: SzNested;
  /** Prose element `prose-a:`. */
  'prose-a'?: SzNested;
  /** Prose element `prose-blockquote:`. */
  proseBlockquote?: SzNested;
  /** Prose element `prose-blockquote:`. */
  'prose-blockquote'?: SzNested;
  /** Prose element `prose-figure:`. */
  proseFigure?: SzNested;
  /** Prose element `prose-figure:`. */
  'prose-figure'?: SzNested;
  /** Prose element `prose-figcaption:`. */
  proseFigcaption?: SzNested;
  /** Prose element `prose-figcaption:`. */
  'prose-figcaption'?: SzNested;
  /** Prose element `prose-strong:`. */
  proseStrong?: SzNested;
  /** Prose element `prose-strong:`. */
  'prose-strong'?: SzNested;
  /** Prose element `prose-em:`. */
  proseEm?: SzNested;
  /** Prose element `prose-em:`. */
  'prose-em'?: SzNested;
  /** Prose element `prose-kbd:`. */
  proseKbd?: SzNested;
  /** Prose element `prose-kbd:`. */
  'prose-kbd'?: SzNested;
  /** Prose element `prose-code:`. */
  proseCode?: SzNested;
  /** Prose element `prose-code:`. */
  'prose-code'?: SzNested;
  /** Prose element `prose-pre:`. */
  prosePre?: SzNested;
  /** Prose element `prose-pre:`. */
  'prose-pre'?: SzNested;
  /** Prose element `prose-ol:`. */
  proseOl?: SzNested;
  /** Prose element `prose-ol:`. */
  'prose-ol'?: SzNested;
  /** Prose element `prose-ul:`. */
  proseUl?: SzNested;
  /** Prose element `prose-ul:`. */
  'prose-ul'?: SzNested;
  /** Prose element `prose-li:`. */
  proseLi?: SzNested;
  /** Prose element `prose-li:`. */
  'prose-li'?: SzNested;
  /** Prose element `prose-dl:`. */
  proseDl?: SzNested;
  /** Prose element `prose-dl:`. */
  'prose-dl'?: SzNested;
  /** Prose element `prose-dt:`. */
  proseDt?: SzNested;
  /** Prose element `prose-dt:`. */
  'prose-dt'?: SzNested;
  /** Prose element `prose-dd:`. */
  proseDd?: SzNested;
  /** Prose element `prose-dd:`. */
  'prose-dd'?: SzNested;
  /** Prose element `prose-table:`. */
  proseTable?: SzNested;
  /** Prose element `prose-table:`. */
  'prose-table'?: SzNested;
  /** Prose element `prose-thead:`. */
  proseThead?: SzNested;
  /** Prose element `prose-thead:`. */
  'prose-thead'?: SzNested;
  /** Prose element `prose-tr:`. */
  proseTr?: SzNested;
  /** Prose element `prose-tr:`. */
  'prose-tr'?: SzNested;
  /** Prose element `prose-th:`. */
  proseTh?: SzNested;
  /** Prose element `prose-th:`. */
  'prose-th'?: SzNested;
  /** Prose element `prose-td:`. */
  proseTd?: SzNested;
  /** Prose element `prose-td:`. */
  'prose-td'?: SzNested;
  /** Prose element `prose-img:`. */
  proseImg?: SzNested;
  /** Prose element `prose-img:`. */
  'prose-img'?: SzNested;
  /** Prose element `prose-picture:`. */
  prosePicture?: SzNested;
  /** Prose element `prose-picture:`. */
  'prose-picture'?: SzNested;
  /** Prose element `prose-video:`. */
  proseVideo?: SzNested;
  /** Prose element `prose-video:`. */
  'prose-video'?: SzNested;
  /** Prose element `prose-hr:`. */
  proseHr?: SzNested;
  /** Prose element `prose-hr:`. */
  'prose-hr'?: SzNested;
  /** Prose element `prose-lead:`. */
  proseLead?: SzNested;
  /** Prose element `prose-lead:`. */
  'prose-lead'?: SzNested;
  /** Variant `not-*:`. Each key under it names the variant. */
  not?: VariantArguments | Falsy;
  /** Variant `in-*:`. Each key under it names the variant. */
  in?: VariantArguments | Falsy;
  /** Variant `has-*:`. Each key under it names the selector. */
  has?: VariantArguments | Falsy;
  /** Variant `data-*:`. Each key under it names the attribute. */
  data?: Arguments<never> | Falsy;
  /** Variant `aria-*:`. Each key under it names the attribute. */
  aria?:
    | Arguments<
        | 'busy'
        | 'checked'
        | 'disabled'
        | 'expanded'
        | 'hidden'
        | 'pressed'
        | 'readonly'
        | 'required'
        | 'selected'
        | 'current'
        | 'invalid'
        | 'atomic'
        | 'modal'
      >
    | Falsy;
  /** Variant `supports-*:`. Each key under it names the condition. */
  supports?: Arguments<never> | Falsy;
  /** Variant `nth-*:`. Each key under it names the index. */
  nth?: Arguments<never> | Falsy;
  /** Variant `nth-last-*:`. Each key under it names the index. */
  nthLast?: Arguments<never> | Falsy;
  /** Variant `nth-last-*:`. Each key under it names the index. */
  'nth-last'?: Arguments<never> | Falsy;
  /** Variant `nth-of-type-*:`. Each key under it names the index. */
  nthOfType?: Arguments<never> | Falsy;
  /** Variant `nth-of-type-*:`. Each key under it names the index. */
  'nth-of-type'?: Arguments<never> | Falsy;
  /** Variant `nth-last-of-type-*:`. Each key under it names the index. */
  nthLastOfType?: Arguments<never> | Falsy;
  /** Variant `nth-last-of-type-*:`. Each key under it names the index. */
  'nth-last-of-type'?: Arguments<never> | Falsy;
  /** Variant `min-*:`. Each key under it names the size. */
  min?: Arguments<'sm' | 'md' | 'lg' | 'xl' | '2xl'> | Falsy;
  /** Variant `max-*:`. Each key under it names the size. */
  max?: Arguments<'sm' | 'md' | 'lg' | 'xl' | '2xl'> | Falsy;
  /** Variant `@min-*:`. Each key under it names the size. */
  '@min'?:
    | Arguments<
        | '3xs'
        | '2xs'
        | 'xs'
        | 'sm'
        | 'md'
        | 'lg'
        | 'xl'
        | '2xl'
        | '3xl'
        | '4xl'
        | '5xl'
        | '6xl'
        | '7xl',
        ContainerQuery
      >
    | Falsy;
  /** Variant `@max-*:`. Each key under it names the size. */
  '@max'?:
    | Arguments<
        | '3xs'
        | '2xs'
        | 'xs'
        | 'sm'
        | 'md'
        | 'lg'
        | 'xl'
        | '2xl'
        | '3xl'
        | '4xl'
        | '5xl'
        | '6xl'
        | '7xl',
        ContainerQuery
      >
    | Falsy;
  /** Variant `group-hover:`. */
  groupHover?: SzNested;
  /** Variant `group-focus:`. */
  groupFocus?: SzNested;
  /** Variant `group-focus-within:`. */
  groupFocusWithin?: SzNested;
  /** Variant `group-focus-visible:`. */
  groupFocusVisible?: SzNested;
  /** Variant `group-active:`. */
  groupActive?: SzNested;
  /** Variant `group-visited:`. */
  groupVisited?: SzNested;
  /** Variant `group-target:`. */
  groupTarget?: SzNested;
  /** Variant `group-first-of-type:`. */
  groupFirstOfType?: SzNested;
  /** Variant `group-last-of-type:`. */
  groupLastOfType?: SzNested;
  /** Variant `group-only-of-type:`. */
  groupOnlyOfType?: SzNested;
  /** Variant `group-empty:`. */
  groupEmpty?: SzNested;
  /** Variant `group-disabled:`. */
  groupDisabled?: SzNested;
  /** Variant `group-enabled:`. */
  groupEnabled?: SzNested;
  /** Variant `group-checked:`. */
  groupChecked?: SzNested;
  /** Variant `group-indeterminate:`. */
  groupIndeterminate?: SzNested;
  /** Variant `group-default:`. */
  groupDefault?: SzNested;
  /** Variant `group-optional:`. */
  groupOptional?: SzNested;
  /** Variant `group-required:`. */
  groupRequired?: SzNested;
  /** Variant `group-valid:`. */
  groupValid?: SzNested;
  /** Variant `group-invalid:`. */
  groupInvalid?: SzNested;
  /** Variant `group-user-valid:`. */
  groupUserValid?: SzNested;
  /** Variant `group-user-invalid:`. */
  groupUserInvalid?: SzNested;
  /** Variant `group-in-range:`. */
  groupInRange?: SzNested;
  /** Variant `group-out-of-range:`. */
  groupOutOfRange?: SzNested;
  /** Variant `group-placeholder-shown:`. */
  groupPlaceholderShown?: SzNested;
  /** Variant `group-autofill:`. */
  groupAutofill?: SzNested;
  /** Variant `group-read-only:`. */
  groupReadOnly?: SzNested;
  /** Variant `group-open:`. */
  groupOpen?: SzNested;
  /** Variant `group-first:`. */
  groupFirst?: SzNested;
  /** Variant `group-last:`. */
  groupLast?: SzNested;
  /** Variant `group-only:`. */
  groupOnly?: SzNested;
  /** Variant `group-odd:`. */
  groupOdd?: SzNested;
  /** Variant `group-even:`. */
  groupEven?: SzNested;
  /** Variant `group-inert:`. */
  groupInert?: SzNested;
  /** Variant `peer-hover:`. */
  peerHover?: SzNested;
  /** Variant `peer-focus:`. */
  peerFocus?: SzNested;
  /** Variant `peer-focus-within:`. */
  peerFocusWithin?: SzNested;
  /** Variant `peer-focus-visible:`. */
  peerFocusVisible?: SzNested;
  /** Variant `peer-active:`. */
  peerActive?: SzNested;
  /** Variant `peer-visited:`. */
  peerVisited?: SzNested;
  /** Variant `peer-target:`. */
  peerTarget?: SzNested;
  /** Variant `peer-first-of-type:`. */
  peerFirstOfType?: SzNested;
  /** Variant `peer-last-of-type:`. */
  peerLastOfType?: SzNested;
  /** Variant `peer-only-of-type:`. */
  peerOnlyOfType?: SzNested;
  /** Variant `peer-empty:`. */
  peerEmpty?: SzNested;
  /** Variant `peer-disabled:`. */
  peerDisabled?: SzNested;
  /** Variant `peer-enabled:`. */
  peerEnabled?: SzNested;
  /** Variant `peer-checked:`. */
  peerChecked?: SzNested;
  /** Variant `peer-indeterminate:`. */
  peerIndeterminate?: SzNested;
  /** Variant `peer-default:`. */
  peerDefault?: SzNested;
  /** Variant `peer-optional:`. */
  peerOptional?: SzNested;
  /** Variant `peer-required:`. */
  peerRequired?: SzNested;
  /** Variant `peer-valid:`. */
  peerValid?: SzNested;
  /** Variant `peer-invalid:`. */
  peerInvalid?: SzNested;
  /** Variant `peer-user-valid:`. */
  peerUserValid?: SzNested;
  /** Variant `peer-user-invalid:`. */
  peerUserInvalid?: SzNested;
  /** Variant `peer-in-range:`. */
  peerInRange?: SzNested;
  /** Variant `peer-out-of-range:`. */
  peerOutOfRange?: SzNested;
  /** Variant `peer-placeholder-shown:`. */
  peerPlaceholderShown?: SzNested;
  /** Variant `peer-autofill:`. */
  peerAutofill?: SzNested;
  /** Variant `peer-read-only:`. */
  peerReadOnly?: SzNested;
  /** Variant `peer-open:`. */
  peerOpen?: SzNested;
  /** Variant `peer-first:`. */
  peerFirst?: SzNested;
  /** Variant `peer-last:`. */
  peerLast?: SzNested;
  /** Variant `peer-only:`. */
  peerOnly?: SzNested;
  /** Variant `peer-odd:`. */
  peerOdd?: SzNested;
  /** Variant `peer-even:`. */
  peerEven?: SzNested;
  /** Variant `peer-inert:`. */
  peerInert?: SzNested;
  /** Variant `not-hover:`. */
  notHover?: SzNested;
  /** Variant `not-focus:`. */
  notFocus?: SzNested;
  /** Variant `not-focus-within:`. */
  notFocusWithin?: SzNested;
  /** Variant `not-focus-visible:`. */
  notFocusVisible?: SzNested;
  /** Variant `not-active:`. */
  notActive?: SzNested;
  /** Variant `not-visited:`. */
  notVisited?: SzNested;
  /** Variant `not-target:`. */
  notTarget?: SzNested;
  /** Variant `not-first-of-type:`. */
  notFirstOfType?: SzNested;
  /** Variant `not-last-of-type:`. */
  notLastOfType?: SzNested;
  /** Variant `not-only-of-type:`. */
  notOnlyOfType?: SzNested;
  /** Variant `not-empty:`. */
  notEmpty?: SzNested;
  /** Variant `not-disabled:`. */
  notDisabled?: SzNested;
  /** Variant `not-enabled:`. */
  notEnabled?: SzNested;
  /** Variant `not-checked:`. */
  notChecked?: SzNested;
  /** Variant `not-indeterminate:`. */
  notIndeterminate?: SzNested;
  /** Variant `not-default:`. */
  notDefault?: SzNested;
  /** Variant `not-optional:`. */
  notOptional?: SzNested;
  /** Variant `not-required:`. */
  notRequired?: SzNested;
  /** Variant `not-valid:`. */
  notValid?: SzNested;
  /** Variant `not-invalid:`. */
  notInvalid?: SzNested;
  /** Variant `not-user-valid:`. */
  notUserValid?: SzNested;
  /** Variant `not-user-invalid:`. */
  notUserInvalid?: SzNested;
  /** Variant `not-in-range:`. */
  notInRange?: SzNested;
  /** Variant `not-out-of-range:`. */
  notOutOfRange?: SzNested;
  /** Variant `not-placeholder-shown:`. */
  notPlaceholderShown?: SzNested;
  /** Variant `not-autofill:`. */
  notAutofill?: SzNested;
  /** Variant `not-read-only:`. */
  notReadOnly?: SzNested;
  /** Variant `not-open:`. */
  notOpen?: SzNested;
  /** Variant `not-first:`. */
  notFirst?: SzNested;
  /** Variant `not-last:`. */
  notLast?: SzNested;
  /** Variant `not-only:`. */
  notOnly?: SzNested;
  /** Variant `not-odd:`. */
  notOdd?: SzNested;
  /** Variant `not-even:`. */
  notEven?: SzNested;
  /** Variant `not-inert:`. */
  notInert?: SzNested;
  /** Variant `in-hover:`. */
  inHover?: SzNested;
  /** Variant `in-focus:`. */
  inFocus?: SzNested;
  /** Variant `in-focus-within:`. */
  inFocusWithin?: SzNested;
  /** Variant `in-focus-visible:`. */
  inFocusVisible?: SzNested;
  /** Variant `in-active:`. */
  inActive?: SzNested;
  /** Variant `in-visited:`. */
  inVisited?: SzNested;
  /** Variant `in-target:`. */
  inTarget?: SzNested;
  /** Variant `in-first-of-type:`. */
  inFirstOfType?: SzNested;
  /** Variant `in-last-of-type:`. */
  inLastOfType?: SzNested;
  /** Variant `in-only-of-type:`. */
  inOnlyOfType?: SzNested;
  /** Variant `in-empty:`. */
  inEmpty?: SzNested;
  /** Variant `in-disabled:`. */
  inDisabled?: SzNested;
  /** Variant `in-enabled:`. */
  inEnabled?: SzNested;
  /** Variant `in-checked:`. */
  inChecked?: SzNested;
  /** Variant `in-indeterminate:`. */
  inIndeterminate?: SzNested;
  /** Variant `in-default:`. */
  inDefault?: SzNested;
  /** Variant `in-optional:`. */
  inOptional?: SzNested;
  /** Variant `in-required:`. */
  inRequired?: SzNested;
  /** Variant `in-valid:`. */
  inValid?: SzNested;
  /** Variant `in-invalid:`. */
  inInvalid?: SzNested;
  /** Variant `in-user-valid:`. */
  inUserValid?: SzNested;
  /** Variant `in-user-invalid:`. */
  inUserInvalid?: SzNested;
  /** Variant `in-in-range:`. */
  inInRange?: SzNested;
  /** Variant `in-out-of-range:`. */
  inOutOfRange?: SzNested;
  /** Variant `in-placeholder-shown:`. */
  inPlaceholderShown?: SzNested;
  /** Variant `in-autofill:`. */
  inAutofill?: SzNested;
  /** Variant `in-read-only:`. */
  inReadOnly?: SzNested;
  /** Variant `in-open:`. */
  inOpen?: SzNested;
  /** Variant `in-first:`. */
  inFirst?: SzNested;
  /** Variant `in-last:`. */
  inLast?: SzNested;
  /** Variant `in-only:`. */
  inOnly?: SzNested;
  /** Variant `in-odd:`. */
  inOdd?: SzNested;
  /** Variant `in-even:`. */
  inEven?: SzNested;
  /** Variant `in-inert:`. */
  inInert?: SzNested;
  /** Variant `aria-busy:`. */
  ariaBusy?: SzNested;
  /** Variant `aria-checked:`. */
  ariaChecked?: SzNested;
  /** Variant `aria-disabled:`. */
  ariaDisabled?: SzNested;
  /** Variant `aria-expanded:`. */
  ariaExpanded?: SzNested;
  /** Variant `aria-hidden:`. */
  ariaHidden?: SzNested;
  /** Variant `aria-pressed:`. */
  ariaPressed?: SzNested;
  /** Variant `aria-readonly:`. */
  ariaReadonly?: SzNested;
  /** Variant `aria-required:`. */
  ariaRequired?: SzNested;
  /** Variant `aria-selected:`. */
  ariaSelected?: SzNested;
  /** Variant `aria-current:`. */
  ariaCurrent?: SzNested;
  /** Variant `aria-invalid:`. */
  ariaInvalid?: SzNested;
  /** Variant `aria-atomic:`. */
  ariaAtomic?: SzNested;
  /** Variant `aria-modal:`. */
  ariaModal?: SzNested;
  /** Variant `min-sm:`. */
  minSm?: SzNested;
  /** Variant `min-sm:`. */
  'min-sm'?: SzNested;
  /** Variant `min-md:`. */
  minMd?: SzNested;
  /** Variant `min-md:`. */
  'min-md'?: SzNested;
  /** Variant `min-lg:`. */
  minLg?: SzNested;
  /** Variant `min-lg:`. */
  'min-lg'?: SzNested;
  /** Variant `min-xl:`. */
  minXl?: SzNested;
  /** Variant `min-xl:`. */
  'min-xl'?: SzNested;
  /** Variant `min-2xl:`. */
  min2xl?: SzNested;
  /** Variant `min-2xl:`. */
  'min-2xl'?: SzNested;
  /** Variant `@min-3xs:`. */
  '@min3xs'?: ContainerQuery;
  /** Variant `@min-3xs:`. */
  '@min-3xs'?: ContainerQuery;
  /** Variant `@min-2xs:`. */
  '@min2xs'?: ContainerQuery;
  /** Variant `@min-2xs:`. */
  '@min-2xs'?: ContainerQuery;
  /** Variant `@min-xs:`. */
  '@minXs'?: ContainerQuery;
  /** Variant `@min-xs:`. */
  '@min-xs'?: ContainerQuery;
  /** Variant `@min-sm:`. */
  '@minSm'?: ContainerQuery;
  /** Variant `@min-sm:`. */
  '@min-sm'?: ContainerQuery;
  /** Variant `@min-md:`. */
  '@minMd'?: ContainerQuery;
  /** Variant `@min-md:`. */
  '@min-md'?: ContainerQuery;
  /** Variant `@min-lg:`. */
  '@minLg'?: ContainerQuery;
  /** Variant `@min-lg:`. */
  '@min-lg'?: ContainerQuery;
  /** Variant `@min-xl:`. */
  '@minXl'?: ContainerQuery;
  /** Variant `@min-xl:`. */
  '@min-xl'?: ContainerQuery;
  /** Variant `@min-2xl:`. */
  '@min2xl'?: ContainerQuery;
  /** Variant `@min-2xl:`. */
  '@min-2xl'?: ContainerQuery;
  /** Variant `@min-3xl:`. */
  '@min3xl'?: ContainerQuery;
  /** Variant `@min-3xl:`. */
  '@min-3xl'?: ContainerQuery;
  /** Variant `@min-4xl:`. */
  '@min4xl'?: ContainerQuery;
  /** Variant `@min-4xl:`. */
  '@min-4xl'?: ContainerQuery;
  /** Variant `@min-5xl:`. */
  '@min5xl'?: ContainerQuery;
  /** Variant `@min-5xl:`. */
  '@min-5xl'?: ContainerQuery;
  /** Variant `@min-6xl:`. */
  '@min6xl'?: ContainerQuery;
  /** Variant `@min-6xl:`. */
  '@min-6xl'?: ContainerQuery;
  /** Variant `@min-7xl:`. */
  '@min7xl'?: ContainerQuery;
  /** Variant `@min-7xl:`. */
  '@min-7xl'?: ContainerQuery;
}

export interface StockVariants extends PlainVariants {
  /** Variant `group-*:`. Each key under it names the variant. */
  group?: VariantArguments | Falsy;
  /** Variant `peer-*:`. Each key under it names the variant. */
  peer?: VariantArguments | Falsy;
}
