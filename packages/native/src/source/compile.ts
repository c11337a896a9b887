import {
  createImporter,
  createModule,
  parseWithEither,
  placeOf,
  replace,
  sortEdits,
  withinLimits,
  type Ast,
  type Compilation,
  type Edit,
} from '@csszyx/compiler/syntax';
import {
  createDiagnostic,
  type Diagnostic,
  type DiagnosticLevels,
  type Place,
  type SourceFile,
} from '@csszyx/core';
import type { Sheet } from '../css/sheet';
import { unextracted } from '../extraction';
import { REACT_NATIVE, STRICT_NATIVE } from '../targets/native';
import { STRICT_WEB } from '../targets/web';
import { compileCall, uncompiled } from './call';
import { findUses } from './calls';
import { Hoisted } from './hoisted';

/** Which build of React Strict DOM the styles are for. React Native's are the same on both. */
export type Platform = 'web' | 'native';

export interface CompileOptions {
  readonly sheet: Sheet;
  readonly platform: Platform;
  readonly diagnostics?: DiagnosticLevels | undefined;
  readonly loadModule?: (specifier: string, importer: string) => SourceFile | undefined;
}

/** A diagnostic, with the text of its file for the code frame. */
export type Problem = Diagnostic & { readonly source: string };

export interface Compiled {
  /** Missing if the file does not parse. */
  readonly program: Ast.Program | undefined;
  /** One for each call that was compiled. */
  readonly edits: readonly Edit[];
  /** The statements that the edits need, to go before the file's own. */
  readonly imports: string;
  readonly problems: readonly Problem[];
  /** The first call whose style works only once StyleX has made CSS of it. */
  readonly needsCss: Place | undefined;
}

const ESCAPES = uncompiled(
  '`tw` is used here without being called, so the build cannot see its calls.',
  "Import it from the entry in each file, and call it: `tw('p-4')`. Export styles, not `tw`.",
);

/** Works out the style of each `tw()` call of a file. */
export function compileTw(file: SourceFile, options: CompileOptions): Compiled {
  const { sheet, platform, diagnostics } = options;
  const report: Compilation['report'] = { uses: [], findings: [], themeVariables: [] };
  const problems = (): Problem[] => problemsOf(report.findings, diagnostics);
  const parsed = parseWithEither(file);
  if (parsed.kind === 'failure') {
    report.findings.push({ finding: parsed.finding, place: { file, ...parsed.span } });
    return {
      program: undefined,
      edits: [],
      imports: '',
      problems: problems(),
      needsCss: undefined,
    };
  }

  const { program } = parsed;
  const module = createModule(file, program);
  const compilation: Compilation = {
    module,
    evaluation: { importModule: createImporter(options), known: new Map() },
    theme: sheet.system.theme,
    report,
    collected: new Set(),
    rawClassNames: new Set(),
    edits: [],
    mangling: undefined,
  };
  const hoisted = new Hoisted(file.source);
  const strict = platform === 'web' ? STRICT_WEB : STRICT_NATIVE;
  const { calls, escapes } = findUses(module);
  let needsCss: Place | undefined;
  for (const node of escapes)
    report.findings.push({ finding: ESCAPES, place: placeOf(module, node) });
  for (const call of calls) {
    const target = call.library === 'react-native' ? REACT_NATIVE : strict;
    const place = placeOf(module, call.path.node);
    if (target === STRICT_WEB) needsCss ??= place;
    withinLimits(compilation, place, () => {
      const code = compileCall(call, { compilation, sheet, target, hoisted });
      if (code) compilation.edits.push(replace(call.path.node, code));
    });
  }
  if (needsCss && !file.source.includes('react-strict-dom')) {
    const help = "It reads only files that name its package: add `import 'react-strict-dom';`.";
    report.findings.push({ finding: unextracted(help), place: needsCss });
  }

  const isEsModule = program.body.some(({ type }) => /^(Import|Export)/.test(type));
  const imports = hoisted.statements(isEsModule);
  return { program, edits: sortEdits(compilation.edits), imports, problems: problems(), needsCss };
}

/** A shared style is at fault once, however many calls use it. */
function problemsOf(
  findings: Compilation['report']['findings'],
  levels: DiagnosticLevels | undefined,
): Problem[] {
  const distinct = new Map<string, Problem>();
  for (const { finding, place } of findings) {
    const diagnostic = createDiagnostic(finding, place, levels);
    const key = `${place.file.filename} ${place.start} ${finding.message}`;
    if (diagnostic) distinct.set(key, { ...diagnostic, source: place.file.source });
  }
  return [...distinct.values()].sort((a, b) => a.start - b.start);
}
