import type { Finding } from '@csszyx/core';
import { didYouMean, quote, type ClassAuthority } from '@csszyx/tailwind';
import { memoize, oncePer } from '../memoize';
import type { CheckFinding } from '../result';
import { isOn, report, type Context, type Written } from './context';
import { keepsLook, restsOnLostDefault, type Respelling } from './keeps-look';
import { themeValuesOf } from './theme-values';
import { arbitraryOf, partsOf } from './utility-parts';

interface Better extends Respelling {
  readonly code: 'non-canonical-class' | 'arbitrary-theme-value';
}

const canonicalOf = oncePer(({ system }: ClassAuthority) =>
  memoize((rem) => memoize((name) => system?.canonicalize(name, Number(rem)) ?? name)),
);

/** For the classes of one element: a plainer spelling, a name in the theme, a value outside it. */
export function findSpellings(classes: readonly Written[], context: Context): CheckFinding[] {
  const valid = classes.filter(({ name }) => context.authority.hasCss(name));
  const mayReport =
    isOn(context.settings, 'outside-theme') || valid.some((each) => betterOf(each, context));
  if (!mayReport) return [];
  const betters = new Map(valid.map((written) => [written, betterOf(written, context)]));
  const neighbours = valid.map((written) => betters.get(written) ?? { written, to: written.name });

  return valid.flatMap((written) => {
    const better = betters.get(written);
    if (!better) return outsideTheme(written, context);
    if (written.isNumber && better.code === 'arbitrary-theme-value') return [];
    const edit = written.respell(better.to);
    const isSafe = better.isExact && keepsLook(better, neighbours, context);
    const remedies = isSafe ? { fix: edit } : { suggestions: [edit] };
    const finding = describe(better, edit?.replacement ?? better.to, isSafe);
    return report(written, { ...finding, ...remedies }, context.settings);
  });
}

function betterOf(written: Written, context: Context): Better | undefined {
  const { authority, settings } = context;
  const { name } = written;
  const rem = String(settings.rootFontSize);
  // An sz entry has its own spelling, so only a value that can be written there counts.
  const isEntry = written.original !== name;
  const isUseful = (to: string): boolean =>
    to !== name && authority.hasCss(to) && (!isEntry || written.respell(to) !== undefined);

  if (isOn(settings, 'non-canonical-class')) {
    const canonical = canonicalOf(authority)(rem)(name);
    const to = isEntry
      ? authority.join(authority.split(name).variants, authority.split(canonical).utility)
      : canonical;
    if (isUseful(to)) return { code: 'non-canonical-class', written, to, isExact: true };
  }
  if (!isOn(settings, 'arbitrary-theme-value') || !/[\])](\/.+)?!?$/.test(name)) return undefined;
  const match = themeValuesOf(authority)(rem).matchOf(name);
  if (!match || !isUseful(match.className) || restsOnLostDefault(name, match.className, context))
    return undefined;
  return { code: 'arbitrary-theme-value', written, to: match.className, isExact: match.isExact };
}

function describe({ code, written }: Better, replacement: string, isSafe: boolean): Finding {
  const fact =
    code === 'non-canonical-class' ? 'has a plainer spelling' : 'spells out a value of the theme';
  return {
    code,
    message: `${quote(written.original)} ${fact}.`,
    help: `Write ${quote(replacement)}${isSafe ? '' : ', though its CSS is not quite the same'}.`,
  };
}

function outsideTheme(written: Written, { authority, settings }: Context): CheckFinding[] {
  const { name, original } = written;
  if (!isOn(settings, 'outside-theme')) return [];
  if (settings.allowed.some((pattern) => pattern.test(name))) return [];
  const { base, modifier } = partsOf(authority.split(name).utility);
  const values = [
    arbitraryOf(base)?.value ?? /^\[(?!--)[^:]+:(.*)\]$/s.exec(base)?.[1],
    /^\/\[(.*)\]$/s.exec(modifier)?.[1],
  ];
  // A variable stands for a value that is set elsewhere.
  if (values.every((value) => value === undefined || /^var\(--[\w-]+\)$/.test(value))) return [];
  const nearest = themeValuesOf(authority)(String(settings.rootFontSize)).nearestTo(name);
  const suggestions = nearest.flatMap((other) => written.respell(other) ?? []);
  const finding: Finding = {
    code: 'outside-theme',
    message: `${quote(original)} has a value that is not in the theme.`,
    help:
      didYouMean(suggestions[0]?.replacement ?? nearest[0]) ??
      "Add the value to the theme, or use one of the theme's.",
  };
  return report(written, { ...finding, suggestions }, settings);
}
