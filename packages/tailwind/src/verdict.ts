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

/** What the help suggests: another key at `keyIndex`, or another value. */
export type Correction =
  | { readonly kind: 'key'; readonly keyIndex: number; readonly key: string }
  | { readonly kind: 'value'; readonly value: string | number };

export interface Verdict {
  readonly finding: Finding;
  /** Which of `keys` is at fault. `undefined` if it is the value. */
  readonly keyIndex: number | undefined;
  readonly correction: Correction | undefined;
}

export interface Advice {
  readonly help: string;
  readonly correction?: Correction | undefined;
}

export function verdict(
  code: DiagnosticCode,
  { message, help, correction }: Advice & { readonly message: string },
  keyIndex?: number,
): Verdict {
  return { finding: { code, message, help }, keyIndex, correction };
}

export function otherKey(keyIndex: number, key: string | undefined): Correction | undefined {
  return key === undefined || keyIndex < 0 ? undefined : { kind: 'key', keyIndex, key };
}

/** A user's text inside a message, cut short if it is long. */
export function quote(text: string): string {
  return `\`${text.length > 80 ? `${text.slice(0, 79)}…` : text}\``;
}

export function didYouMean(suggestion: string | undefined): string | undefined {
  return suggestion === undefined ? undefined : `Did you mean ${quote(suggestion)}?`;
}
