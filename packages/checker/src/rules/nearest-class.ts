import { nearestSteps, type ClassAuthority } from '@csszyx/tailwind';
import { escapeRegExp } from '../escape-regexp';
import { memoize, oncePer } from '../memoize';
import { createNameIndex } from './name-index';
import { partsOf, withBase } from './utility-parts';

export const MAX_SUGGESTIONS = 3;
/** Some guesses cost the square of a name's length, and a longer name is no slip of the hand. */
const MAX_SEARCHED_LENGTH = 300;

const NUMBERED = /^(.+)-(\d+(?:\.\d+)?)$/;
const BARE_CSS_VALUE = /^(.+?)-(-?[\d.]+(?:px|r?em|ch|[dsl]?v[hw]|%|m?s|deg|fr)|#[\da-f]{3,8})$/i;

/** Names that CSS or another framework suggests, and that no search by spelling would mend. */
const LOOKALIKES: Readonly<Record<string, string>> = {
  'align-center': 'items-center',
  'align-items-center': 'items-center',
  bold: 'font-bold',
  'font-italic': 'italic',
  'font-regular': 'font-normal',
  'justify-space-around': 'justify-around',
  'justify-space-between': 'justify-between',
  'justify-space-evenly': 'justify-evenly',
  'no-wrap': 'text-nowrap',
  nowrap: 'text-nowrap',
  'text-bold': 'font-bold',
  'text-italic': 'italic',
  'text-md': 'text-base',
  'text-normal': 'text-base',
  'text-underline': 'underline',
  'text-uppercase': 'uppercase',
};

/** Tailwind lists 23,000 classes, but without their last numbers only a tenth as many. */
const catalogueOf = oncePer((authority: ClassAuthority) => {
  const byStem = new Map<string, string[]>();
  for (const name of authority.listClasses()) {
    const stem = NUMBERED.exec(name)?.[1] ?? name;
    const names = byStem.get(stem) ?? [];
    names.push(name);
    byStem.set(stem, names);
  }
  return { byStem, stemsNear: createNameIndex(byStem.keys()) };
});

const variantsNear = oncePer((authority: ClassAuthority) =>
  memoize(createNameIndex(authority.listVariants())),
);

/** The classes with CSS that an unknown one may stand for, likeliest first. */
export const nearestClassesOf = oncePer((authority: ClassAuthority) =>
  memoize((className): string[] => {
    if (className.length > MAX_SEARCHED_LENGTH) return [];
    const isValid = (name: string): boolean => authority.hasCss(name) || authority.isMarker(name);
    const prefixed = withOwnPrefix(className, authority);
    if (isValid(prefixed)) return [prefixed];

    const { variants, utility } = authority.split(prefixed);
    const mended = variants.map((variant) => nearestVariants(variant, authority));
    const found = new Set<string>();
    for (const guess of guessUtilities(utility, authority)) {
      // Each variant has its first choice, then its second if it has one, and so on.
      for (let rank = 0; rank < MAX_SUGGESTIONS; rank++) {
        const choice = mended.map((names) => names[rank] ?? names[0]);
        if (!choice.every((name) => name !== undefined)) return [];
        const name = authority.join(choice, guess);
        if (isValid(name)) found.add(name);
      }
      if (found.size >= MAX_SUGGESTIONS || (guess === utility && found.size > 0)) break;
    }
    return [...found].slice(0, MAX_SUGGESTIONS);
  }),
);

/** `p-4`, `hover:tw:p-4` and `tw-p-4` all get the prefix as this Tailwind wants it. */
export function withOwnPrefix(className: string, authority: ClassAuthority): string {
  if (!authority.prefix) return className;
  const word = escapeRegExp(authority.prefix.replace(/[:-]$/, ''));
  return authority.withPrefix(className.replace(new RegExp(`(?<=^|[:!]|^-|:-)${word}[:-]`), ''));
}

/** Whether a class is surely a miswritten `guess`, and neither a name of the user's nor a lost token. */
export function isPlainlyMeant(written: string, guess: string, authority: ClassAuthority): boolean {
  const prefixed = withOwnPrefix(written, authority);
  const [ours = '', theirs = ''] = [prefixed, guess].map((name) =>
    partsOf(authority.split(name).utility).base.replace(authority.prefix, ''),
  );
  const lettersOf = (name: string): string => name.replace(/[-[\]]/g, '');
  if (lettersOf(ours) === lettersOf(theirs) || Object.hasOwn(LOOKALIKES, ours)) return true;
  const [[root = '', ...rest], [other, ...more]] = [ours.split('-'), theirs.split('-')];
  // `bg-sidebar-accent` is not `bg-accent`.
  if (more.length < rest.length) return false;
  if (authority.split(prefixed).variants.length > 0) return true;
  // `content` is not `contents`, nor `js-1` `ms-1`.
  return rest.length > 0 && (root === other || root.length > 3);
}

function nearestVariants(variant: string, authority: ClassAuthority): string[] {
  if (authority.hasVariant(variant)) return [variant];
  const [, name = '', label = ''] = /^([^/]*)(.*)$/s.exec(variant) ?? [];
  return variantsNear(authority)(name)
    .map((other) => other + label)
    .filter((other) => authority.hasVariant(other));
}

function* guessUtilities(utility: string, authority: ClassAuthority): Generator<string> {
  yield utility;
  const parts = partsOf(utility);
  const { base, modifier } = parts;
  if (modifier && authority.hasCss(authority.join([], base))) {
    yield withBase({ ...parts, modifier: '' }, base);
    return;
  }
  for (const guess of guessBases(base, authority)) yield withBase(parts, guess);
}

function* guessBases(base: string, authority: ClassAuthority): Generator<string> {
  const bare = base.replace(authority.prefix, '');
  if (Object.hasOwn(LOOKALIKES, bare)) yield base.replace(bare, LOOKALIKES[bare] ?? bare);
  // mt--2
  if (/\w--\d/.test(base)) yield `-${base.replace('--', '-')}`;
  // w-100px
  if (BARE_CSS_VALUE.test(base)) yield base.replace(BARE_CSS_VALUE, '$1-[$2]');
  const { byStem, stemsNear } = catalogueOf(authority);

  // bakground-[red]
  const [, root, arbitrary] = /^([\w-]+?)(-[[(].*)$/s.exec(base) ?? [];
  if (root !== undefined) {
    for (const other of stemsNear(root)) yield other + arbitrary;
    return;
  }

  const [, stem = base, number] = NUMBERED.exec(base) ?? [];
  function* inStem(known: string): Generator<string> {
    const names = byStem.get(known) ?? [];
    if (number === undefined) {
      yield* [known, `${known}-500`].filter((name) => names.includes(name));
      return;
    }
    yield `${known}-${Math.round(Number(number) * 4) / 4}`;
    // p-7.3 is nearest to p-7.25, but the steps of the scale are what most people want.
    yield* nearestSteps(`${known}-${number}`, names).slice(0, known === stem ? 2 : 1);
  }

  if (byStem.has(stem)) {
    yield* inStem(stem);
    if (number !== undefined) {
      yield stem;
      return;
    }
  }
  // p4
  yield base.replace(/(?<=[a-z])(?=\d)/, '-');
  for (const other of stemsNear(stem)) yield* inStem(other);

  const words = stem.split('-');
  const tail = number === undefined ? '' : `-${number}`;
  const last = words.at(-1) ?? '';
  // flex-column
  for (let length = last.length - 1; length >= 3 && words.length > 1; length--) {
    const shorter = stem.slice(0, stem.length - last.length + length);
    if (byStem.has(shorter)) yield shorter + tail;
  }
  // bg-primary-hover
  for (let index = words.length - 1; index > 0 && words.length > 2; index--) {
    const shorter = words.toSpliced(index, 1).join('-');
    if (byStem.has(shorter)) yield shorter + tail;
  }
}
