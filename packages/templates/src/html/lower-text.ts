import { lowerLayers, startLowering, type Report } from '@csszyx/compiler/syntax';
import type { Finding, Span, Theme } from '@csszyx/core';
import { evaluateSzText } from '../read-sz-text';

/** What the text of an `sz` attribute gives, wherever it stands. */
export interface LoweredText {
  readonly uses: Report['uses'];
  readonly findings: readonly { readonly finding: Finding; readonly place: Span }[];
  /** Each place is ahead of its text by this much. */
  readonly shift: number;
}

const HELP = "Write an object of literals, such as `{ p: 4, hover: { bg: 'black' } }`.";

export function lowerText(text: string, theme: Theme): LoweredText {
  const read = evaluateSzText(text);
  if (read.kind === 'error') {
    const { code, message, offset } = read;
    const finding = { code, message, help: helpFor(text, code) };
    return { uses: [], findings: [{ finding, place: { start: offset, end: offset } }], shift: 0 };
  }
  const report: Report = { uses: [], findings: [], themeVariables: [] };
  lowerLayers(startLowering({ report, theme, collected: new Set() }, 'argument'), read.value);
  return { ...report, shift: read.shift };
}

function helpFor(text: string, code: Finding['code']): string {
  if (code === 'attribute-too-large') return 'Move large values, such as data URLs, into CSS.';
  if (code === 'nesting-too-deep') return 'Flatten it.';
  if (/\{[{%]|<[%?]/.test(text))
    return 'Render the template first, or put the condition in `class`.';
  return /^\s*[a-z]+-[^\s'"{]*(\s[^'"{]*)?$/.test(text) ? 'Put class names in `class`.' : HELP;
}
