import { relative, resolve } from 'node:path';
import type { Fix } from '@csszyx/checker';
import type { Outcome } from '@csszyx/checker/sync';
import type { Diagnostic, Span } from '@csszyx/core';
import type ts from 'typescript';

/** TypeScript's codes are numbers, so all findings have this one, and their own in the text. */
export const CODE = 990_001;

export function spanOf({ start, end }: Span): ts.TextSpan {
  return { start, length: end - start };
}

export function diagnosticsOf(
  outcome: Outcome,
  file: ts.SourceFile,
  { root, typescript }: { root: string; typescript: typeof ts },
): ts.Diagnostic[] {
  const { Error, Warning, Suggestion } = typescript.DiagnosticCategory;
  const all: Diagnostic[] = outcome.kind === 'failed' ? [outcome.diagnostic] : outcome.findings;
  // TypeScript reports those itself, and they come with most keystrokes.
  const shown = all.filter(({ code }) => code !== 'syntax-error');
  return shown.map((diagnostic) => {
    const { code, message, help, severity, filename, line, column } = diagnostic;
    const isHere = filename === resolve(root, file.fileName);
    const place = isHere ? '' : `${relative(root, filename)}:${line}:${column}: `;
    const firstLine = { start: 0, end: file.getLineEndOfPosition(0) };
    const quiet = outcome.hints?.includes(code) ? Suggestion : Warning;
    return {
      file,
      ...spanOf(isHere && diagnostic.end > 0 ? diagnostic : firstLine),
      category: severity === 'error' ? Error : quiet,
      code: CODE,
      source: 'csszyx',
      messageText: `${code}: ${place}${message} ${help}`,
    };
  });
}

/** For the findings that touch `range`: the fix that keeps the CSS, then the suggestions. */
export function fixesOf(outcome: Outcome, fileName: string, range: Span): ts.CodeFixAction[] {
  if (outcome.kind === 'failed') return [];
  const touching = outcome.findings.filter(
    ({ filename, start, end }) =>
      filename === resolve(fileName) && start <= range.end && range.start <= end,
  );
  const exact = touching.filter(({ start, end }) => start === range.start && end === range.end);
  const actionOf = ({ title, edits }: Fix): ts.CodeFixAction => ({
    fixName: 'csszyx',
    description: title,
    changes: [
      { fileName, textChanges: edits.map((edit) => ({ span: spanOf(edit), newText: edit.text })) },
    ],
  });
  return (exact.length > 0 ? exact : touching).flatMap(({ fix, suggestions }) =>
    [...(fix ? [fix] : []), ...suggestions].map(actionOf),
  );
}

interface Internals {
  readonly codefix?: { readonly registerCodeFix?: (registration: object) => void };
}

/** VS Code asks for fixes only for the codes on a list that belongs to no project. */
export function announceFixes(typescript: typeof ts): void {
  if (typescript.getSupportedCodeFixes().includes(String(CODE))) return;
  const { codefix } = typescript as Internals;
  codefix?.registerCodeFix?.({ errorCodes: [CODE], getCodeActions: () => undefined });
}
