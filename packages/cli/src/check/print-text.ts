import { nameFrom } from '@csszyx/checker/disk';
import { formatDiagnostic } from '@csszyx/core';
import { printDiff } from '../files/diff';
import { plural, print, type Terminal } from '../terminal';
import { nearestOf } from './fix-text';
import { countsOf, type CheckProblem, type Fixed, type Report } from './report';
import { withSources } from './sources';

export function printText(report: Report, { cwd, stdout, stderr }: Terminal): void {
  const { findings, fixed, failures, notices, diff } = report;
  for (const [finding, source] of withSources(findings)) {
    const filename = nameFrom(cwd, finding.filename);
    print(stdout, formatDiagnostic({ ...finding, filename }, source), '');
  }
  if (diff) printDiff(stdout, diff);
  if (fixed.length > 0) print(stdout, ...tableOf(fixed, cwd), '');
  for (const notice of notices) print(stderr, notice);
  for (const failure of failures) print(stderr, `error: ${describe(failure, cwd)}`);
  if (report.checked > 0) print(stdout, ...summaryOf(report));
}

function describe({ filename, line = 1, code, message }: CheckProblem, cwd: string): string {
  const place = filename && `${nameFrom(cwd, filename)}${line > 1 ? `:${line}` : ''}`;
  const head = [place, code].filter(Boolean).join(' ');
  return head ? `${head}: ${message}` : message;
}

// One long class must not stretch every row.
const MAX_PADDING = 60;

/** In Markdown, so that it can go into a pull request as it is. */
function tableOf(fixed: readonly Fixed[], cwd: string): string[] {
  const head = ['File', 'Original', 'Reason', 'Replacement'];
  const rows = fixed.map(({ filename, line, original, reason, replacement }) =>
    [
      `${nameFrom(cwd, filename)}:${line}`,
      `\`${original}\``,
      reason,
      replacement ? `\`${replacement}\`` : 'removed',
    ].map((cell) => cell.replace(/\s+/g, ' ').replaceAll('|', '\\|')),
  );
  const widths = head.map(({ length }, column) =>
    Math.min(
      rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), length),
      MAX_PADDING,
    ),
  );
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(
    (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`,
  );
}

export function summaryOf(report: Report): string[] {
  const { checked, findings, fixed, failures, diff } = report;
  const { errors, warnings } = countsOf(report);
  const changed = new Set(fixed.map(({ filename }) => filename)).size;
  const found =
    findings.length > 0
      ? `${plural(errors, 'error')}, ${plural(warnings, 'warning')}`
      : 'no findings';
  const safe = findings.filter(({ fix }) => fix).length;
  const nearest = findings.filter((finding) => !finding.fix && nearestOf(finding)).length;
  const isDry = diff !== undefined;
  const lines = [
    changed > 0 &&
      `${isDry ? 'Would fix' : 'Fixed'} ${plural(fixed.length, 'finding')} in ${plural(changed, 'file')}.`,
    `Checked ${plural(checked, 'file')}: ${found}.`,
    !isDry && safe > 0 && `--fix can fix ${safe}, with no change to the CSS.`,
    !isDry &&
      nearest > 0 &&
      `--fix-nearest can fix ${nearest} as suggested, which may change the CSS.`,
    failures.length > 0 && `The run is incomplete: ${plural(failures.length, 'failure')}.`,
  ];
  return lines.filter((line) => line !== false);
}
