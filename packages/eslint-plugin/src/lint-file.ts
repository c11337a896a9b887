import { basename, relative, resolve } from 'node:path';
import type { CheckerOptions, CheckFinding, Fix } from '@csszyx/checker';
import { positionOf, type Diagnostic } from '@csszyx/core';
import type { Rule } from 'eslint';
import { checkFile } from './check-file';
import { planRuns } from './plan';
import { ruleOf, type RuleName } from './rule-table';

/** A config with no `files` also gets these, which the checker would take for scripts. */
const DATA_OR_PROSE = /\.(json[c5]?|ya?ml|toml|md|markdown|graphql|gql)$/i;

/** Checks one file, and reports each finding through the rule that it belongs to. */
export function lintFile(contexts: ReadonlyMap<RuleName, Rule.RuleContext>): void {
  const [first] = contexts.values();
  if (!first || DATA_OR_PROSE.test(first.filename)) return;
  // ESLint's text has no byte-order mark, and its offsets count none.
  const file = { filename: pathOf(first), source: first.sourceCode.text };
  const byRule = new Map(
    [...contexts].map(([name, { options }]) => [name, (options[0] ?? {}) as CheckerOptions]),
  );
  const failures = new Set<string>();

  for (const { options, rules } of planRuns(byRule, settingsOf(first))) {
    const outcome = checkFile({ file, options: { cwd: first.cwd, ...options } });
    const findings = outcome.kind === 'checked' ? outcome.findings : [];
    const general = outcome.kind === 'failed' ? [outcome.diagnostic] : [];
    for (const finding of findings) {
      const name = ruleOf(finding);
      if (!name) general.push(finding);
      else if (rules.includes(name)) report(contexts.get(name), finding, file.filename);
    }
    for (const diagnostic of general.filter(({ message }) => !failures.has(message))) {
      failures.add(diagnostic.message);
      report(rules[0] && contexts.get(rules[0]), diagnostic, file.filename);
    }
  }
}

function settingsOf({ settings: { csszyx = {} } }: Rule.RuleContext): CheckerOptions {
  if (typeof csszyx === 'object' && csszyx && !Array.isArray(csszyx)) return csszyx;
  throw new Error("csszyx: `settings.csszyx` must be an object, such as `{ css: 'src/app.css' }`.");
}

/** The checker takes the language from the name, and the project from the folder. */
function pathOf({ cwd, filename, physicalFilename }: Rule.RuleContext): string {
  const path = resolve(cwd, physicalFilename);
  // A processor's block, such as `guide.md/0_0.jsx`, is in no real folder.
  if (filename !== physicalFilename) return `${path}.${basename(filename)}`;
  return /^<\w+>$/.test(filename) ? resolve(cwd, 'stdin.tsx') : path;
}

function report(
  context: Rule.RuleContext | undefined,
  finding: Diagnostic & Partial<CheckFinding>,
  path: string,
): void {
  if (!context) return;
  const { code, message, help, filename, line, column, fix, suggestions = [] } = finding;

  if (filename !== path) {
    const place = `${relative(context.cwd, filename)}:${line}:${column}`;
    context.report({
      loc: locate(context, 0),
      messageId: code,
      data: { message: `${place}: ${message}`, help },
    });
    return;
  }
  context.report({
    loc: { start: locate(context, finding.start), end: locate(context, finding.end) },
    messageId: code,
    data: { message, help },
    fix: fix && fixerOf(fix),
    suggest: suggestions.map((suggestion) => ({
      messageId: 'suggestion',
      data: { title: suggestion.title },
      fix: fixerOf(suggestion),
    })),
  });
}

function locate(
  { sourceCode, filename }: Rule.RuleContext,
  offset: number,
): { line: number; column: number } {
  const { text: source } = sourceCode;
  const index = Math.min(offset, source.length);
  // ESLint's CSS language gained the method late, and counts columns from 1, as we do.
  const maybeOld: Partial<typeof sourceCode> = sourceCode;
  return maybeOld.getLocFromIndex?.(index) ?? positionOf({ filename, source }, index);
}

function fixerOf({ edits }: Fix): Rule.ReportFixer {
  return () => edits.map(({ start, end, text }): Rule.Fix => ({ range: [start, end], text }));
}
