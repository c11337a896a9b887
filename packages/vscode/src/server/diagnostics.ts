import type { Outcome } from '@csszyx/checker/sync';
import type { Diagnostic as Found } from '@csszyx/core';
import {
  CodeActionKind,
  DiagnosticSeverity,
  type CodeAction,
  type Diagnostic,
  type Range,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { rangeOf } from './assistance';

export interface Report {
  /** As it was checked. */
  readonly document: TextDocument;
  readonly filename: string;
  readonly outcome: Outcome;
}

export function diagnosticsOf(report: Report): Diagnostic[] {
  const { outcome } = report;
  const all = outcome.kind === 'failed' ? [outcome.diagnostic] : outcome.findings;
  return all.map((found) => diagnosticOf(found, report));
}

/** What lies in another file, such as the stylesheet, stands on the first line and names its place. */
function diagnosticOf(found: Found, { document, filename, outcome }: Report): Diagnostic {
  const { code, message, help, severity } = found;
  const isHere = found.filename === filename;
  const firstLine = { start: 0, end: document.getText().search(/$/m) };
  const place = isHere || outcome.kind === 'failed' ? '' : `${found.filename}:${found.line}: `;
  const quiet = outcome.hints?.includes(code)
    ? DiagnosticSeverity.Hint
    : DiagnosticSeverity.Warning;
  return {
    source: 'csszyx',
    code,
    severity: severity === 'error' ? DiagnosticSeverity.Error : quiet,
    range: rangeOf(isHere && found.end > 0 ? found : firstLine, document),
    message: `${place}${message} ${help}`,
  };
}

/** For the findings that touch `range`: the fix that keeps the CSS, then the suggestions. */
export function quickFixesOf(report: Report, range: Range): CodeAction[] {
  const { document, filename, outcome } = report;
  const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
  const touching = (outcome.kind === 'checked' ? outcome.findings : []).filter(
    (finding) => finding.filename === filename && finding.start <= to && from <= finding.end,
  );
  return touching.flatMap((finding) =>
    [...(finding.fix ? [finding.fix] : []), ...finding.suggestions].map((fix): CodeAction => {
      const edits = fix.edits.map((edit) => ({
        range: rangeOf(edit, document),
        newText: edit.text,
      }));
      return {
        title: fix.title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [diagnosticOf(finding, report)],
        isPreferred: fix === finding.fix,
        edit: { changes: { [document.uri]: edits } },
      };
    }),
  );
}
