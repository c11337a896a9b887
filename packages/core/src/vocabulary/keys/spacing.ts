import type { KeySpec, KeySpecs } from '../define';
import { flag, signedSpacing, spacing } from '../families';

/** One key for each side of a box: `p`, `px`, `pt`… `aliases` is keyed by the same suffixes. */
export function sides(
  key: string,
  spec: (side: string) => KeySpec,
  aliases: Readonly<Record<string, string>>,
): KeySpecs {
  const suffixes = {
    '': '',
    x: '-inline',
    y: '-block',
    t: '-top',
    r: '-right',
    b: '-bottom',
    l: '-left',
    s: '-inline-start',
    e: '-inline-end',
    bs: '-block-start',
    be: '-block-end',
  };
  return Object.fromEntries(
    Object.entries(suffixes).map(([suffix, side]) => [
      key + suffix,
      { ...spec(side), aliases: aliases[suffix] },
    ]),
  );
}

function longNames(name: string): Record<string, string> {
  return {
    '': name,
    x: `${name}X`,
    y: `${name}Y`,
    t: `${name}Top`,
    r: `${name}Right`,
    b: `${name}Bottom`,
    l: `${name}Left`,
  };
}

export function spacingKeys(): KeySpecs {
  return {
    ...sides('p', (side) => spacing(`padding${side}`, 'padding'), longNames('padding')),
    ...sides(
      'm',
      (side) => signedSpacing(`margin${side}`, 'margin', { keywords: 'px auto' }),
      longNames('margin'),
    ),
    spaceX: signedSpacing('margin-inline-start margin-inline-end', 'space', { target: 'children' }),
    spaceY: signedSpacing('margin-block-start margin-block-end', 'space', { target: 'children' }),
    spaceXReverse: flag('--tw-space-x-reverse', { target: 'children' }),
    spaceYReverse: flag('--tw-space-y-reverse', { target: 'children' }),
  };
}
