import {
  createDiagnostic,
  type DiagnosticCode,
  type Finding,
  type Place,
  type SourceFile,
} from '@csszyx/core';
import { quote, type ClassAuthority } from '@csszyx/tailwind';
import type { PlainCss } from '../project/plain-css';
import type { Reading } from '../read';
import type { CheckFinding, Edit, Fix } from '../result';
import type { Settings } from '../settings';

/** One file, and one Tailwind to judge it by. */
export interface Context<Authority = ClassAuthority> {
  readonly file: SourceFile;
  readonly reading: Reading;
  readonly settings: Settings;
  readonly authority: Authority;
  readonly plain: PlainCss;
}

/** The same where no Tailwind may have been found. */
export type AnyContext = Context<ClassAuthority | undefined>;

/** A class as the source has it: a word of a string, or an entry of an sz object. */
export interface Written {
  readonly name: string;
  readonly place: Place;
  /** How messages call it. */
  readonly original: string;
  readonly inSz: boolean;
  /** A sentence on how it gets to the element, if that is not plain to see. */
  readonly origin?: string | undefined;
  /** Whether code may compare it with other classes, and drop one. */
  readonly mayBeMerged: boolean;
  /** Of an sz entry: its value is a number, which is how sz spells `weight: 600`. */
  readonly isNumber?: boolean;
  /** The edit that makes it another class, if there is one. */
  readonly respell: (name: string) => Fix | undefined;
}

interface Remedies {
  readonly fix?: Fix | undefined;
  readonly suggestions?: readonly (Fix | undefined)[];
}

export function isOn({ levels }: Settings, code: DiagnosticCode): boolean {
  return levels[code] !== 'off';
}

/** A finding, or none if its code is turned off. */
export function report(
  { place, original, inSz, origin }: Pick<Written, 'place' | 'original' | 'inSz' | 'origin'>,
  { fix, suggestions = [], ...finding }: Finding & Remedies,
  { levels }: Settings,
): CheckFinding[] {
  const message = origin ? `${finding.message} ${origin}` : finding.message;
  const diagnostic = createDiagnostic({ ...finding, message }, place, levels);
  if (!diagnostic) return [];
  const offered = suggestions.filter((suggestion) => suggestion !== undefined);
  return [{ ...diagnostic, original, inSz, ...(fix && { fix }), suggestions: offered }];
}

export function replacing(replacement: string, edits: readonly Edit[]): Fix {
  return { title: `Change to ${quote(replacement)}`, replacement, edits };
}

export function forReview(fix: Fix): Fix {
  return { ...fix, needsReview: true };
}

/** For a fix that keeps the CSS in one place where it counts, but not in another. */
export function withoutFix({ fix, ...finding }: CheckFinding): CheckFinding {
  return fix ? { ...finding, suggestions: [fix, ...finding.suggestions] } : finding;
}

export function removing(original: string, span: Omit<Edit, 'text'> | undefined): Fix | undefined {
  const edits = span && [{ start: span.start, end: span.end, text: '' }];
  return edits && { title: `Remove ${quote(original)}`, replacement: '', edits };
}
