import { isDeepStrictEqual } from 'node:util';
import type { SourceFile, Theme } from '@csszyx/core';
import type { ClassAuthority } from '@csszyx/tailwind';
import { missingEntry } from './project/load-entry';
import type { Setup } from './project/project';
import type { Styles } from './project/styles';
import type { Reading } from './read';
import type { CheckFinding, CheckResult } from './result';
import { withoutFix } from './rules/context';
import { findAll } from './rules/find-all';
import type { Settings } from './settings';

interface CheckOptions {
  readonly setup: Setup;
  readonly settings: Settings;
  readonly read: (theme: Theme | undefined) => Reading;
}

/** Where several entries are equally near, a finding stands only if each of them gives it. */
export async function checkFile(
  file: SourceFile,
  { setup, settings, read }: CheckOptions,
): Promise<CheckResult> {
  const { judges, plain } = setup;
  const dependencies = new Set(setup.dependencies);

  async function findBy(styles: Styles | undefined, reading: Reading): Promise<CheckFinding[]> {
    for (const path of reading.dependencies) dependencies.add(path);
    const context = { file, reading, settings, plain, authority: styles?.authority };
    const findings = findAll(context, []);
    if (!findings.some(({ inSz }) => inSz)) return findings;
    const farther: ClassAuthority[] = [];
    for (const entry of await setup.loadFarther()) {
      farther.push(entry.authority);
      for (const path of entry.dependencies) dependencies.add(path);
    }
    return farther.length > 0 ? findAll(context, farther) : findings;
  }

  const [first, ...others] = judges;
  const reading = read(first?.theme);
  const hasClasses =
    reading.uses.length > 0 || reading.lists.some(({ tokens }) => tokens.length > 0);
  if (hasClasses && lacksEntry(setup, reading)) {
    return { kind: 'failed', diagnostic: missingEntry(file), dependencies: [...dependencies] };
  }
  let findings = await findBy(first, reading);
  for (const styles of others) {
    if (findings.length === 0) break;
    findings = shared(findings, await findBy(styles, read(styles.theme)));
  }
  return { kind: 'checked', findings, dependencies: [...dependencies] };
}

function shared(ours: readonly CheckFinding[], theirs: readonly CheckFinding[]): CheckFinding[] {
  // One may miss the variant, and another the utility.
  const keyOf = ({ filename, start, code }: CheckFinding): string =>
    `${filename} ${start} ${code.replace(/^unknown-.*/, 'unknown')}`;
  const byKey = new Map(theirs.map((finding) => [keyOf(finding), finding]));
  return ours.flatMap((finding) => {
    const other = byKey.get(keyOf(finding));
    if (!other) return [];
    // A name for a value is of no use unless every theme has it.
    if (finding.code === 'arbitrary-theme-value' && finding.help !== other.help) return [];
    return isDeepStrictEqual(finding.fix, other.fix) ? finding : withoutFix(finding);
  });
}

/** With no Tailwind, a project that never asked for one is judged by its plain CSS, if it has any. */
function lacksEntry({ judges, plain, asksForTailwind }: Setup, { ownClasses }: Reading): boolean {
  return judges.length === 0 && (asksForTailwind || plain.classes.size + ownClasses.size === 0);
}
