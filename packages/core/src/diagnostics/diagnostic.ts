import { countBelow } from '../count-below';
import { CATALOGUE, type DiagnosticCode } from './catalogue';
import type { Severity } from './entry';

/** Sets any code to another severity, or turns it off. */
export type DiagnosticLevels = Partial<Record<DiagnosticCode, Severity | 'off'>>;

/** Offsets into the source as a JavaScript string. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface SourceFile {
  readonly filename: string;
  readonly source: string;
}

export interface Place extends Span {
  readonly file: SourceFile;
}

/** One sentence of fact and one of remedy. */
export interface Finding {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly help: string;
}

export interface Diagnostic extends Finding, Span {
  readonly severity: Severity;
  readonly filename: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1. */
  readonly column: number;
}

const lineStartsByFile = new WeakMap<SourceFile, number[]>();

/** Gives a finding its place and its severity, or nothing if its code is turned off. */
export function createDiagnostic(
  finding: Finding,
  { file, start, end }: Place,
  levels: DiagnosticLevels = {},
): Diagnostic | undefined {
  const severity = levels[finding.code] ?? CATALOGUE[finding.code].severity;
  if (severity === 'off') return undefined;
  return { ...finding, severity, filename: file.filename, start, end, ...positionOf(file, start) };
}

export function positionOf(file: SourceFile, offset: number): { line: number; column: number } {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    // A byte-order mark takes no column.
    starts = [file.source.startsWith('\uFEFF') ? 1 : 0];
    for (const match of file.source.matchAll(/\r\n?|\n/g)) {
      starts.push(match.index + match[0].length);
    }
    lineStartsByFile.set(file, starts);
  }
  const line = Math.max(countBelow(starts, offset + 1), 1);
  return { line, column: Math.max(offset - (starts[line - 1] ?? 0), 0) + 1 };
}
