import { claim, type Claim } from '../prove/claim';
import type { Site } from '../read/find-sites';
import { textsIn, type Text } from '../read/term';
import type { Script } from '../script';
import { stringDoc, writeStrings } from '../write/write-strings';
import type { Replacement, Rewrite } from './rewrite';
import { createSpeller, type Speller } from './segments';

/** That the string's calls of `_sz` give its classes. */
export function stringClaim(text: Text, spell: Speller, { lexicon }: Script): Claim {
  const term = { ...text, head: '', tail: '' };
  return claim({ term, spell, lexicon, isOrdered: true }, (pen) => [
    'className={',
    stringDoc(term, { pen, spell, lexicon }),
    '}',
  ]);
}

/** Each string as `_sz({ … })`, which is a string too. All other code stays, and so does its meaning. */
export function asStrings(site: Site, script: Script): Rewrite {
  const { term } = site;
  const { lexicon } = script;
  const spell = createSpeller(term, script, true);
  const isQuoted = site.kind === 'attribute' && site.node.value?.type === 'Literal';
  const write: Replacement['write'] = (pen) => {
    const doc = writeStrings(term, { pen, spell, lexicon });
    return isQuoted ? ['{', doc, '}'] : doc;
  };
  return {
    claims: textsIn(term)
      .filter((text) => spell(text).conversion.isChanged)
      .map((text) => stringClaim(text, spell, script)),
    replacements: [{ start: term.start, end: term.end, write }],
    spell,
    keepsHelpers: true,
  };
}
