import type { Finding } from '@csszyx/core';
import { quote, type ClassAuthority } from '@csszyx/tailwind';
import type { CheckFinding } from '../result';
import { report, withoutFix, type AnyContext } from './context';
import { findCovered } from './covered';
import { entriesByObject, groupOfEntries } from './entry-groups';
import type { Group } from './group';
import { sparingCode } from './named-by-code';
import { findConflicts, findDuplicates } from './repeats';
import { findSpellings } from './spelling';
import { findInSource, findInSz } from './sz';
import { groupOfTokens } from './token-group';
import { findUnknown } from './unknown';

/** All that one Tailwind, or the plain CSS alone, finds in a file. In the order of the source. */
export function findAll(context: AnyContext, farther: readonly ClassAuthority[]): CheckFinding[] {
  const { reading, file, authority } = context;
  const groups = reading.lists.map((list) => groupOfTokens(list, file));
  const findings = [
    findInSource(context),
    findInSz(context, farther),
    findUnknown(context),
    findFragments(context),
    groups.flatMap((group) => findDuplicates(group, context)),
  ];
  if (authority) {
    const judged = { ...context, authority };
    const compare = <Item>(group: Group<Item>): CheckFinding[] => [
      ...findConflicts(group, judged),
      ...findCovered(group, judged),
      ...findSpellings(group.items.map(group.writtenOf), judged),
    ];
    const valid = groups.flatMap(compare);
    for (const entries of authority.system ? entriesByObject(judged) : []) {
      const group = groupOfEntries(entries);
      valid.push(...findDuplicates(group, judged), ...compare(group));
    }
    findings.push(sparingCode(valid, context));
  }
  return distinct(findings.flat());
}

function findFragments({ reading, file, settings }: AnyContext): CheckFinding[] {
  return reading.lists.flatMap(({ fragments }) =>
    fragments.flatMap(({ text, span }) => {
      const finding: Finding = {
        code: 'dynamic-class',
        message: `${quote(text)} is put together at run time, so Tailwind cannot see the class.`,
        help: 'Choose between whole class names.',
      };
      return report({ place: { file, ...span }, original: text, inSz: false }, finding, settings);
    }),
  );
}

/** A string or an object that several elements share is at fault once. */
function distinct(findings: readonly CheckFinding[]): CheckFinding[] {
  const byPlace = new Map<string, CheckFinding>();
  for (const finding of findings) {
    const { filename, start, code, inSz, message } = finding;
    const key = `${filename} ${start} ${code} ${inSz ? message : ''}`;
    const first = byPlace.get(key);
    if (!first) byPlace.set(key, finding);
    else if (!finding.fix) byPlace.set(key, withoutFix(first));
  }
  return [...byPlace.values()].sort((a, b) => a.start - b.start);
}
