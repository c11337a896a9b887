import type { DiagnosticCode, Finding } from '@csszyx/core';

/** A class, and the part of an sz value that gave it. */
export interface Use {
  /** With its prefix. */
  readonly className: string;
  /** From the outermost object down. Empty for a class string. */
  readonly keys: readonly string[];
  /** The value of the last key, or the class string. */
  readonly value: unknown;
}

export interface Verdict {
  readonly finding: Finding;
  /** Which of `keys` is at fault. `undefined` if it is the value. */
  readonly keyIndex: number | undefined;
}

export function verdict(
  code: DiagnosticCode,
  text: Omit<Finding, 'code'>,
  keyIndex?: number,
): Verdict {
  return { finding: { code, ...text }, keyIndex };
}

/** A user's text inside a message, cut short if it is long. */
export function quote(text: string): string {
  return `\`${text.length > 80 ? `${text.slice(0, 79)}…` : text}\``;
}

export function didYouMean(suggestion: string | undefined): string | undefined {
  return suggestion === undefined ? undefined : `Did you mean ${quote(suggestion)}?`;
}
