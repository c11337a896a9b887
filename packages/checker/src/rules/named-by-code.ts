import type { SourceFile } from '@csszyx/core';
import { oncePer } from '../memoize';
import { scanScript } from '../project/scan-script';
import type { CheckFinding } from '../result';
import { forReview, withoutFix, type AnyContext } from './context';

/** Libraries take it off by name, so `hidden flex` is how a closed dialog is written. */
const ALWAYS_SWITCHED = 'hidden';
const QUOTED_WORD = /(?<=(['"`]))[^\s'"`]+(?=\1)/g;

// The text in an editor may be ahead of the file.
const ownScriptOf = oncePer(({ source }: SourceFile) => scanScript(source));

/** Whether a script finds elements by the class. */
export function isHook(name: string, { plain, file }: AnyContext): boolean {
  return plain.hooks.has(name) || ownScriptOf(file).hooks.has(name);
}

/** No edit is made unseen that other code would notice, however well it keeps the CSS. */
export function sparingCode(findings: CheckFinding[], context: AnyContext): CheckFinding[] {
  const { plain, file, reading, authority } = context;
  let quoted: ReadonlySet<string> | undefined;
  const isNamed = (name: string): boolean =>
    plain.scripted.has(name) ||
    ownScriptOf(file).scripted.has(name) ||
    (quoted ??= quotedElsewhere(context)).has(name);

  function isNoticed({ original, conflict, inSz, start }: CheckFinding): boolean {
    if (inSz && reading.isReadElsewhere(start)) return true;
    if (conflict && conflict.winner === authority?.withPrefix(ALWAYS_SWITCHED)) return true;
    return isNamed(original) || (conflict?.winner.split(' ').some(isNamed) ?? false);
  }

  return findings.map((finding) => {
    if ((!finding.fix && finding.suggestions.length === 0) || !isNoticed(finding)) return finding;
    const demoted = withoutFix(finding);
    return { ...demoted, suggestions: demoted.suggestions.map(forReview) };
  });
}

/** The words that are a whole string and no class there, as in a comparison or a type. */
function quotedElsewhere({ file, reading }: AnyContext): Set<string> {
  const starts = new Set(
    reading.lists.flatMap(({ tokens }) => tokens.map(({ span }) => span.start)),
  );
  const words = [...file.source.matchAll(QUOTED_WORD)].filter(({ index }) => !starts.has(index));
  return new Set(words.map(([word]) => word));
}
