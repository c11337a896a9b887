import { resolve } from 'node:path';
import type { DiagnosticCode, DiagnosticLevels } from '@csszyx/core';
import { escapeRegExp } from './escape-regexp';
import type { CheckerOptions, ClassSources, Level, RuleOptions } from './options';
import { OptionError, validateOptions } from './validate-options';

/** The options, with one name for each thing. */
export interface Settings {
  readonly root: string;
  /** The named entries or configs, absolute. */
  readonly entries: readonly string[];
  readonly cssFiles: readonly string[] | undefined;
  readonly excludePatterns: readonly string[];
  readonly levels: DiagnosticLevels;
  /** The codes whose severity is `suggestion`: warnings, which an editor shows more quietly. */
  readonly hints: readonly DiagnosticCode[];
  readonly rootFontSize: number;
  readonly acceptsTailwind: boolean;
  readonly assumesTailwind: boolean;
  /** The classes that are never unknown. */
  readonly allowed: readonly RegExp[];
  readonly read: ClassSources;
  readonly editor: { readonly autocomplete: boolean; readonly hover: boolean };
}

const UNKNOWN: DiagnosticCode[] = [
  'unknown-class',
  'unknown-variant',
  'unknown-key',
  'unknown-value',
  'misplaced-value',
];

/** @throws An `OptionError` that names the option and what it takes. */
export function resolveSettings(options: CheckerOptions = {}): Settings {
  validateOptions(options);
  const { cwd = '.', baseDir, css = [], cssPath = [], globalCss = [] } = options;
  const { calleeFunctions, libraries, classAttributes, validation, editor } = options;
  const root = resolve(cwd, baseDir ?? '.');
  const given = levelsByRule(options);
  const hasEditor = editor?.enabled ?? true;
  return {
    root,
    entries: [...new Set([css, cssPath, globalCss].flat().map((path) => resolve(root, path)))],
    cssFiles: options.cssFiles,
    excludePatterns: options.excludePatterns ?? [],
    levels: levelsOf(given, options),
    hints: given
      .filter(([code, level]) => level === 'suggestion' && !options.diagnostics?.[code])
      .map(([code]) => code),
    rootFontSize: options.rootFontSize ?? 16,
    acceptsTailwind: options.ignoreTailwind ?? true,
    assumesTailwind: options.requireTailwindConfig === false,
    allowed: [
      ...(options.ignoreClassPatterns ?? []).map(fromPattern),
      ...(validation?.allowedClasses ?? []).map(fromWildcard),
    ],
    read: { calleeFunctions, libraries, classAttributes },
    editor: {
      autocomplete: hasEditor && (editor?.autocomplete?.enabled ?? true),
      hover: hasEditor && (editor?.hover?.enabled ?? true),
    },
  };
}

type GivenLevel = [DiagnosticCode, Level | undefined];

function levelsByRule({ validation, lint }: CheckerOptions): GivenLevel[] {
  const levelOf = (rule?: RuleOptions): Level | undefined =>
    rule?.enabled === false ? 'off' : rule?.severity;
  const inLint = (rule?: RuleOptions): Level | undefined =>
    lint?.enabled === false ? 'off' : levelOf(rule);
  return [
    ...UNKNOWN.map((code): GivenLevel => [code, levelOf(validation)]),
    ['conflicting-class', inLint(lint?.conflictingClasses)],
    ['duplicate-class', inLint(lint?.repeatedClasses)],
    ['arbitrary-theme-value', inLint()],
  ];
}

function levelsOf(given: readonly GivenLevel[], options: CheckerOptions): DiagnosticLevels {
  const levels: DiagnosticLevels = {};
  if (!options.canonical) levels['non-canonical-class'] = 'off';
  if (!options.themeOnly) levels['outside-theme'] = 'off';
  if (options.allowDynamicClasses !== false) levels['dynamic-class'] = 'off';
  for (const [code, level] of given) {
    if (level) levels[code] = level === 'error' || level === 'off' ? level : 'warn';
  }
  const named = Object.entries<string | undefined>(options.diagnostics ?? {});
  return { ...levels, ...Object.fromEntries(named.filter(([, level]) => level)) };
}

function fromPattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern);
  } catch (error) {
    const reason = String(error).replace(/^.*: /s, '').toLowerCase();
    throw new OptionError(
      `\`ignoreClassPatterns\` holds \`${pattern}\`, which is no regular expression: ${reason}. ` +
        'Correct it, or put a pattern with `*` in `validation.allowedClasses`.',
    );
  }
}

function fromWildcard(pattern: string): RegExp {
  const parts = pattern.split(/\*+/).map(escapeRegExp);
  return new RegExp(`^${parts.join('.*')}$`);
}
