import {
  createDiagnostic,
  type Diagnostic,
  type DiagnosticLevels,
  type SourceFile,
} from '@csszyx/core';
import type {
  ClassReach,
  ClassUse,
  SourceMap,
  Spelling,
  TransformSourceCodeOptions,
  TransformSourceCodeResult,
} from './api';
import type { Rewritten } from './emit/rewrite';
import type { PlacedFinding } from './lower/findings';
import type { Report } from './lower/lowering';
import type { TokenData } from './recovery';
import type { Recovery } from './recovery/sites';

export interface Output {
  readonly report: Report;
  readonly rawClassNames: Set<string>;
  readonly helpers: ReadonlySet<string>;
  readonly dependencies: Set<string>;
  readonly recovery?: Recovery;
  readonly rewritten?: Rewritten | undefined;
  readonly reach?: ClassReach | undefined;
  /** Takes the place of the report's `uses`. */
  readonly unplaced?: { readonly spellings: readonly Spelling[]; readonly place: () => ClassUse[] };
}

export function emptyOutput(): Output {
  return {
    report: { uses: [], findings: [], themeVariables: [] },
    rawClassNames: new Set(),
    helpers: new Set(),
    dependencies: new Set(),
  };
}

// A class, because V8 keeps a getter of an object literal, and all that it reaches, until a full GC.
export class Result implements TransformSourceCodeResult {
  readonly code: string;
  readonly transformed: boolean;
  readonly usesRuntime: boolean;
  readonly usesMerge: boolean;
  readonly usesColorVar: boolean;
  readonly classes: Set<string>;
  readonly rawClassNames: Set<string>;
  readonly diagnostics: Diagnostic[];
  readonly recoveryTokens: Map<string, TokenData>;
  readonly usesHydration: boolean;
  readonly readsBuild: boolean;
  readonly spellings: readonly Spelling[] | undefined;
  readonly themeVariables: Set<string>;
  readonly dependencies: Set<string>;
  readonly file: SourceFile;
  readonly reach: ClassReach | undefined;
  #map: SourceMap | (() => SourceMap) | null;
  #uses: readonly ClassUse[] | (() => ClassUse[]);

  constructor(file: SourceFile, output: Output, options: TransformSourceCodeOptions) {
    const { report, helpers, rewritten, unplaced } = output;
    this.code = rewritten?.code ?? file.source;
    this.transformed = rewritten !== undefined;
    this.usesRuntime = helpers.size > 0;
    this.usesMerge = helpers.has('__szLayers') || helpers.has('__szMerge');
    this.usesColorVar = report.themeVariables.some((name) => name.startsWith('--color-'));
    this.classes = new Set((unplaced?.spellings ?? report.uses).map((use) => use.className));
    this.rawClassNames = output.rawClassNames;
    this.diagnostics = diagnosticsOf(report.findings, options.diagnostics);
    this.recoveryTokens = output.recovery?.tokens ?? new Map<string, TokenData>();
    this.usesHydration = output.recovery?.usesHydration ?? false;
    this.readsBuild = this.usesHydration || (output.recovery?.rendersDocument ?? false);
    this.spellings = unplaced?.spellings;
    this.#uses = unplaced?.place ?? report.uses;
    this.themeVariables = new Set(report.themeVariables);
    this.dependencies = output.dependencies;
    this.file = file;
    this.reach = output.reach;
    this.#map = rewritten?.createMap ?? null;
  }

  get uses(): readonly ClassUse[] {
    if (typeof this.#uses === 'function') this.#uses = this.#uses();
    return this.#uses;
  }

  get map(): SourceMap | null {
    if (typeof this.#map === 'function') this.#map = this.#map();
    return this.#map;
  }
}

/** A shared style is at fault once, however many elements use it. */
function diagnosticsOf(
  findings: readonly PlacedFinding[],
  levels: DiagnosticLevels | undefined,
): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const { finding, place } of findings) {
    const diagnostic = createDiagnostic(finding, place, levels);
    if (diagnostic)
      distinct.set(`${place.file.filename} ${place.start} ${finding.code}`, diagnostic);
  }
  return [...distinct.values()].sort((a, b) => a.start - b.start);
}
