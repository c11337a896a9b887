import { cpSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { inject } from 'vitest';
import { writeFiles, type Files } from '../../../scripts/testing/app';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
const INSTALLED = fileURLToPath(new URL('../../../node_modules', import.meta.url));
const REACT_TYPES = { 18: 'types-react-18', 19: '@types/react' };

const STRICTEST: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['csszyx/jsx'],
};

// Shared, so that TypeScript's own libraries are parsed once.
const registry = ts.createDocumentRegistry();

interface ProjectOptions {
  readonly react?: keyof typeof REACT_TYPES;
  readonly compilerOptions?: ts.CompilerOptions;
  /** The names that the built package is installed under. */
  readonly copies?: readonly string[];
}

export interface TypedProject {
  /** The errors in the project's files and in csszyx's, each after the line that it is on. */
  errors(): string[];
  /** What an editor offers at the `‸` in a file. */
  completions(file: string): string[];
  /** The documentation beside one of those completions. */
  documentation(file: string, completion: string): string;
}

/** A user's project with the built package installed, opened in the language service. */
export function openProject(files: Files, options: ProjectOptions = {}): TypedProject {
  const { react = 19, compilerOptions, copies = ['csszyx'] } = options;
  const folder = mkdtempSync(join(inject('runFolder'), 'types-'));
  const sources = Object.entries(files).map(([name, text]) => [name, text.replace('‸', '')]);
  writeFiles(folder, { 'package.json': '{ "type": "module" }', ...Object.fromEntries(sources) });
  const modules = join(folder, 'node_modules');
  mkdirSync(join(modules, '@types'), { recursive: true });
  const reactTypes = realpathSync(join(INSTALLED, REACT_TYPES[react]));
  symlinkSync(reactTypes, join(modules, '@types/react'), 'junction');
  for (const name of copies) installCopy(join(modules, name), name);

  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCurrentDirectory: () => folder,
      getCompilationSettings: () => ({ ...STRICTEST, ...compilerOptions }),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => Object.keys(files).map((name) => join(folder, name)),
      getScriptVersion: () => '1',
      getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    },
    registry,
  );
  const caret = (file: string): [string, number] => [
    join(folder, file),
    files[file]?.indexOf('‸') ?? -1,
  ];

  return {
    errors() {
      const program = service.getProgram();
      if (!program) throw new Error('TypeScript made no program.');
      const own = program
        .getSourceFiles()
        .filter(({ fileName }) => fileName.includes(basename(folder)));
      return [
        ...program.getOptionsDiagnostics(),
        ...own.flatMap((file) => program.getSyntacticDiagnostics(file)),
        ...own.flatMap((file) => program.getSemanticDiagnostics(file)),
      ].map(describe);
    },
    completions: (file) =>
      service.getCompletionsAtPosition(...caret(file), {})?.entries.map(({ name }) => name) ?? [],
    documentation(file, completion) {
      const at = caret(file);
      const details = service.getCompletionEntryDetails(
        ...at,
        completion,
        {},
        undefined,
        {},
        undefined,
      );
      return ts.displayPartsToString(details?.documentation);
    },
  };
}

function installCopy(folder: string, name: string): void {
  const manifest = JSON.parse(ts.sys.readFile(join(PACKAGE, 'package.json')) ?? '') as object;
  // TypeScript takes two packages of one name and version for the same files.
  writeFiles(folder, { 'package.json': JSON.stringify({ ...manifest, name }) });
  cpSync(join(PACKAGE, 'dist'), join(folder, 'dist'), { recursive: true });
}

function describe({ file, start = 0, messageText }: ts.Diagnostic): string {
  const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line] ?? '';
  return `${line.trim()}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
}
