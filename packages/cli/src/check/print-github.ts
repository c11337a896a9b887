import { nameFrom } from '@csszyx/checker/disk';
import { findUp } from '@csszyx/tailwind';
import { print, type Terminal } from '../terminal';
import { summaryOf } from './print-text';
import type { Report } from './report';
import { endOf, withSources } from './sources';

type Properties = Readonly<Record<string, string | number | undefined>>;

/** The workflow commands of GitHub Actions, which show as annotations of the files. */
export function printGithub(report: Report, { cwd, stdout }: Terminal): void {
  // GitHub finds a file from the repository's root, wherever the command ran.
  const root = findUp('.git', cwd) ?? cwd;
  const annotate = (level: string, properties: Properties, message: string): void =>
    print(stdout, commandOf(level, properties, message));

  for (const [finding, source] of withSources(report.findings)) {
    const { filename, line, column, severity, code, message, help } = finding;
    const { endLine, endColumn } = endOf(finding, source);
    // It takes columns only within one line.
    const columns = endLine === line && { col: column, endColumn };
    const properties = { file: nameFrom(root, filename), line, endLine, ...columns, title: code };
    annotate(severity === 'warn' ? 'warning' : 'error', properties, `${message}\n${help}`);
  }
  const written = report.diff === undefined ? report.fixed : [];
  for (const { filename, line, code, reason, original, replacement } of written) {
    const change = replacement ? `is now \`${replacement}\`` : 'was removed';
    const properties = { file: nameFrom(root, filename), line, title: code };
    annotate('notice', properties, `${reason}\n\`${original}\` ${change}.`);
  }
  for (const notice of report.notices) annotate('notice', {}, notice);
  for (const { filename, line, code, message } of report.failures) {
    annotate('error', { file: filename && nameFrom(root, filename), line, title: code }, message);
  }
  if (report.checked > 0) print(stdout, ...summaryOf(report));
}

function commandOf(level: string, properties: Properties, message: string): string {
  const pairs = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  const head = pairs.length > 0 ? `${level} ${pairs.join(',')}` : level;
  return `::${head}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
