import { plural } from '../terminal';
import { placeOf, type Report } from './report';

const SHOWN_CLASSES = 10;
const RULE = '!'.repeat(78);

/** The report in words. Its warnings come last, where they are seen. */
export function summaryOf(report: Report): string[] {
  const { skipped, failed, notices, nextSteps, warnings, log } = report;
  const sections = [
    [...headline(report), ...(log ? [`The log is ${log}.`] : [])],
    titled(
      'Left alone:',
      skipped.map(
        ({ count, reason, description, first }) =>
          `${count} ${reason}: ${description} First at ${first}.`,
      ),
    ),
    unknownClasses(report),
    titled(
      `Could not migrate ${plural(failed.length, 'file')}, left whole:`,
      failed.map((failure) => `${placeOf(failure.file, failure)}: ${failure.message}`),
    ),
    notices.map((notice) => `Note: ${notice}`),
    titled(
      'Next:',
      nextSteps.map((step) => `- ${step}`),
    ),
    warnings.length > 0 ? [RULE, ...warnings.map((warning) => `WARNING: ${warning}`), RULE] : [],
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .flatMap((lines, at) => (at ? ['', ...lines] : lines));
}

function headline({
  mode,
  dryRun,
  scanned,
  changed,
  generated,
  attributes,
  classes,
}: Report): string[] {
  const isPreview = dryRun || mode === 'audit';
  const of = (part: number, whole: number, noun: string): string =>
    `${part.toLocaleString('en-US')} of ${plural(whole, noun)}`;
  const counts =
    mode === 'reverse'
      ? of(attributes.converted, attributes.found, 'sz attribute')
      : `${of(attributes.converted, attributes.found, 'class attribute')} and ${of(classes.converted, classes.found, 'Tailwind class')}`;
  return [
    `${isPreview ? 'Would change' : 'Changed'} ${of(changed.length, scanned, 'file')}: ${counts}.`,
    ...generated.map((name) => `${dryRun ? 'Would write' : 'Wrote'} ${name}.`),
  ];
}

function unknownClasses({ unknownClasses: all }: Report): string[] {
  const names = all.slice(0, SHOWN_CLASSES).map(({ name, count }) => `${name} (${count})`);
  if (all.length > SHOWN_CLASSES) names.push(`and ${all.length - SHOWN_CLASSES} more`);
  return titled(
    `${plural(all.length, 'class')} that Tailwind does not know, kept and undecided:`,
    names.length > 0 ? [names.join(', ')] : [],
  );
}

function titled(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];
}
