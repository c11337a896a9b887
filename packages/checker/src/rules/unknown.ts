import type { Finding } from '@csszyx/core';
import { didYouMean, quote, type ClassAuthority } from '@csszyx/tailwind';
import { memoize, oncePer } from '../memoize';
import type { PlainCss } from '../project/plain-css';
import { selectorClasses } from '../project/scan-stylesheet';
import type { ClassList, ClassToken } from '../read';
import type { CheckFinding } from '../result';
import { forReview, isOn, report, type AnyContext } from './context';
import { createNameIndex } from './name-index';
import { isHook } from './named-by-code';
import { isPlainlyMeant, MAX_SUGGESTIONS, nearestClassesOf, withOwnPrefix } from './nearest-class';
import { objectsInStrings } from './object-in-string';
import { writtenToken } from './written-token';

const plainClassesNear = oncePer(({ classes }: PlainCss) =>
  memoize(createNameIndex(classes.keys())),
);

/** The classes of the file's strings that nothing gives CSS and no selector looks for. */
export function findUnknown(context: AnyContext): CheckFinding[] {
  const { reading, settings, plain, file } = context;
  if (!isOn(settings, 'unknown-class') && !isOn(settings, 'unknown-variant')) return [];
  const authority = settings.acceptsTailwind ? context.authority : undefined;
  let sought: ReadonlySet<string> | undefined;

  function isKnown({ name, inSz }: ClassToken, { kind }: ClassList): boolean {
    const tailwind = inSz || kind === 'apply' ? context.authority : authority;
    if (tailwind?.hasCss(name)) return true;
    if (settings.allowed.some((pattern) => pattern.test(name))) return true;
    if (kind === 'apply' && tailwind?.version === 4) return false;
    if (plain.classes.has(name) || reading.ownClasses.has(name)) return true;
    if (kind !== 'apply' && settings.acceptsTailwind && isHook(name, context)) return true;
    if (!tailwind || kind === 'apply') return false;
    return tailwind.isMarker(name) || (sought ??= soughtClasses(context, tailwind)).has(name);
  }

  function reportToken(token: ClassToken, list: ClassList): CheckFinding[] {
    const { name } = token;
    const written = writtenToken(token, file);
    const guesses = guessesFor(name, { ...context, authority }, list);
    const suggestions = guesses.map((guess) => {
      const edit = written.respell(guess);
      const isUtility = authority && (authority.hasCss(guess) || authority.isMarker(guess));
      return edit && (isUtility && isPlainlyMeant(name, guess, authority) ? edit : forReview(edit));
    });
    return report(written, { ...explain(name, guesses, context, list), suggestions }, settings);
  }

  return reading.lists.flatMap((list) => {
    const unknown = list.tokens.filter((token) => !isKnown(token, list));
    if (unknown.length === 0) return [];
    const objects = objectsInStrings(list, context);
    const classes = unknown.filter(({ stringStart }) => !objects.has(stringStart));
    return [...[...objects.values()].flat(), ...classes.flatMap((each) => reportToken(each, list))];
  });
}

/** What the selectors of the file's classes name: `dark`, or `toast` for `group-[.toast]:flex`. */
function soughtClasses({ reading }: AnyContext, authority: ClassAuthority): Set<string> {
  const names = new Set([
    authority.withPrefix(`dark${authority.separator}block`),
    ...reading.lists.flatMap(({ tokens }) => tokens.map(({ name }) => name)),
    ...reading.uses.map(({ className }) => className),
  ]);
  return new Set([...names].flatMap(soughtBy(authority)));
}

const soughtBy = oncePer((authority: ClassAuthority) =>
  memoize((className) =>
    authority.hasCss(className)
      ? authority.declarationsOf(className).flatMap(({ selector }) => selectorClasses(selector))
      : [],
  ),
);

function guessesFor(name: string, context: AnyContext, { kind }: ClassList): string[] {
  const { authority, plain, reading } = context;
  const utilities = authority ? nearestClassesOf(authority)(name) : [];
  if (kind === 'apply') return utilities;
  const own = reading.ownClasses.size > 0 ? ownClassesNear(reading.ownClasses)(name) : [];
  const plainOnes = [...own, ...plainClassesNear(plain)(name)];
  // Of a near plain class and a near utility, the one that starts alike is likelier.
  const isCloser = sharedStart(name, plainOnes[0]) > sharedStart(name, utilities[0]);
  const isPrefixMissing = authority && utilities[0] === withOwnPrefix(name, authority);
  const all = isCloser && !isPrefixMissing ? [plainOnes, utilities] : [utilities, plainOnes];
  return [...new Set(all.flat())].slice(0, MAX_SUGGESTIONS);
}

const ownClassesNear = oncePer((names: ReadonlySet<string>) => createNameIndex(names));

function sharedStart(name: string, other = ''): number {
  let length = 0;
  while (length < name.length && name[length] === other[length]) length++;
  return length;
}

function explain(name: string, guesses: string[], context: AnyContext, list: ClassList): Finding {
  const { authority, plain, reading, settings } = context;
  const noCss = (help: string, why = 'has no CSS'): Finding => ({
    code: 'unknown-class',
    message: `${quote(name)} ${why}.`,
    help,
  });
  const [guess] = guesses;
  const orDefine = didYouMean(guess) ?? 'Give it a rule in a stylesheet, or remove it.';
  if (!authority) return noCss(orDefine, 'is in no stylesheet, and no Tailwind was found');
  if (!settings.acceptsTailwind && list.kind !== 'apply') {
    return noCss(orDefine, 'is in no plain CSS rule, and `ignoreTailwind` is off');
  }

  const prefixed = withOwnPrefix(name, authority);
  if (guess === prefixed) {
    return noCss(`Write ${quote(guess)}: this project's prefix is ${quote(authority.prefix)}.`);
  }
  const { variants, utility } = authority.split(prefixed);
  const isNew = authority.version === 4;
  const variant = variants.find((each) => !authority.hasVariant(each));
  if (variant !== undefined) {
    const how = isNew ? 'with `@custom-variant`' : 'with `addVariant` in a plugin';
    return {
      code: 'unknown-variant',
      message: `${quote(variant)} is not a variant of this project, so ${quote(name)} has no CSS.`,
      help: didYouMean(guess) ?? `Declare it ${how}, or write a selector in brackets.`,
    };
  }

  const declare = isNew ? 'with `@utility`' : 'in `@layer utilities`';
  const where = list.kind === 'apply' ? '`@apply` does' : 'variants do';
  if (authority.isMarker(authority.join([], utility))) {
    return noCss(`Put ${quote(utility)} on the element, with no variant: it only marks it.`);
  }
  if (plain.classes.has(utility) || reading.ownClasses.has(utility)) {
    return noCss(`Declare ${quote(utility)} ${declare}: ${where} not work on a plain CSS class.`);
  }
  const [, root, amount] =
    /^(bg|text|border|divide|ring|placeholder)-opacity-(\d+)$/.exec(utility) ?? [];
  if (root && isNew) {
    return noCss(`Put the opacity on the colour, as in \`${root}-black/${amount}\`.`);
  }
  return noCss(
    didYouMean(guess) ??
      `Add its value to the theme, declare it ${declare}, or if it needs no CSS, list it in \`validation.allowedClasses\`.`,
  );
}
