import { nameFrom } from '@csszyx/checker/disk';
import type { Terminal } from '../terminal';
import { countsOf, type Report } from './report';
import { endOf, withSources } from './sources';

export function printJson(report: Report, { cwd, stdout }: Terminal): void {
  const findings = Array.from(withSources(report.findings), ([finding, source]) => {
    const { filename, line, column, severity, code, message, help, original } = finding;
    return {
      file: nameFrom(cwd, filename),
      ...{ line, column, ...endOf(finding, source) },
      ...{ severity, code, message, help, original },
      fix: finding.fix?.replacement ?? null,
      suggestions: finding.suggestions.map(({ replacement }) => replacement),
    };
  });
  const output = {
    checked: report.checked,
    ...countsOf(report),
    findings,
    fixed: report.fixed.map(({ filename, ...rest }) => ({
      file: nameFrom(cwd, filename),
      ...rest,
    })),
    failures: report.failures.map(({ filename, code = null, message }) => ({
      file: filename === undefined ? null : nameFrom(cwd, filename),
      code,
      message,
    })),
    notices: report.notices,
    diff: report.diff,
  };
  stdout.write(`${JSON.stringify(output, null, 2)}\n`);
}
