import { join } from 'node:path';
import { asSzExpression, expandSz } from '@csszyx/checker/expand-sz';
import { classesToSz, MAX_ATTRIBUTE_BYTES, type Finding } from '@csszyx/core';
import { printSzLine } from '@csszyx/migrate';
import { isTailwindClass, judge, type DesignSystem, type Use } from '@csszyx/tailwind';
import { EXIT, Failure } from '../failure';
import { Projects } from '../project/projects';
import { print, type Terminal } from '../terminal';

interface Explanation {
  /** The other spelling, and notes on it. */
  readonly lines: readonly string[];
  readonly uses: readonly Use[];
  readonly findings: readonly Finding[];
}

export async function explain(
  given: string,
  { css }: { readonly css?: string },
  terminal: Terminal,
): Promise<number> {
  const { cwd, stdout, stderr } = terminal;
  // An attribute may be pasted whole.
  const text = given
    .trim()
    .replace(/^(?:sz|class|className)=(?:\{([^]*)\}|(["'])([^]*)\2)$/, '$1$3')
    .trim();
  if (!text) throw new Failure("There is nothing to explain. Give '{ p: 4 }' or 'p-4'.");
  if (Buffer.byteLength(text) > MAX_ATTRIBUTE_BYTES) {
    throw new Failure('The text is over the limit of 100 KB. Explain it in parts.');
  }
  const projects = new Projects({ cwd, css });
  const system = await projects.systemOf({ path: join(cwd, 'index.tsx'), folder: cwd });
  const sz = asSzExpression(text);
  const { lines, uses, findings } = sz ? explainSz(sz, system) : explainClasses(text, system);

  const classes = new Set(uses.map(({ className }) => className));
  const rules = [...classes].flatMap((name) => system.cssOf(name)?.trimEnd() ?? []);
  print(stdout, ...lines, ...rules.flatMap((rule) => ['', rule]));
  const problems = [...findings, ...uses.flatMap((use) => judge(use, system)?.finding ?? [])];
  print(stderr, ...[...projects.tailwind.notices].map((notice) => `Note: ${notice}`));
  for (const { code, message, help } of problems)
    print(stderr, `${code}: ${message}`, `  help: ${help}`);
  return problems.length > 0 ? EXIT.incomplete : EXIT.done;
}

function explainSz(sz: string, { theme }: DesignSystem): Explanation {
  const expansion = expandSz(sz, theme);
  if (!expansion) {
    throw new Failure(
      "This is not an sz value. Write an object or an array: { p: 4, bg: 'blue-500' }.",
    );
  }
  const { classes, isStatic, uses, diagnostics } = expansion;
  const lines = classes.length > 0 ? [classes.join(' ')] : [];
  if (!isStatic && classes.length > 0) {
    lines.push('Part of this is known only at run time. These are all that it may give.');
  }
  return { lines, uses, findings: diagnostics };
}

function explainClasses(text: string, system: DesignSystem): Explanation {
  const names = [...new Set(text.split(/\s+/))];
  const isKnown = (name: string): boolean => isTailwindClass(name, system);
  const known = names.filter(isKnown);
  const findings = names
    .filter((name) => !isKnown(name))
    .map(
      (name): Finding =>
        judge({ className: name, keys: [], value: name }, system)?.finding ?? {
          code: 'unknown-class',
          message: `Tailwind has no CSS for \`${name}\`.`,
          help: 'If it is a class of your own, keep it in `className`.',
        },
    );
  return {
    lines: known.length > 0 ? [printSzLine(classesToSz(known.join(' '), system.theme).sz)] : [],
    uses: known.map((className) => ({ className, keys: [], value: className })),
    findings,
  };
}
