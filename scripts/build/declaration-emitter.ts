import { readFileSync } from 'node:fs';
import type { CompilerHost, CompilerOptions, SourceFile } from 'typescript';
import { ts } from './required-tools';

/**
 * Returns a function from a source file's path to its declarations. Most files state every exported
 * type, and so need no other file. Only the rest pay for a program.
 */
export function declarationEmitter(compilerOptions: CompilerOptions): (path: string) => string {
  // `pnpm typecheck` checks each file once; here every package would check its siblings again.
  const options = {
    ...compilerOptions,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
  };
  const host = sharingHost(options);

  function infer(path: string): string {
    const program = ts.createProgram([path], options, host);
    let declarations = '';
    const { diagnostics } = program.emit(program.getSourceFile(path), (_name, text) => {
      declarations = text;
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
    return declarations;
  }

  return (path) => {
    const source = readFileSync(path, 'utf8');
    const alone = ts.transpileDeclaration(source, { fileName: path, compilerOptions });
    return alone.diagnostics?.length ? infer(path) : alone.outputText;
  };
}

/** A host whose programs parse each file once between them. */
function sharingHost(options: CompilerOptions): CompilerHost {
  const host = ts.createCompilerHost(options);
  const parsed = new Map<string, SourceFile | undefined>();
  return {
    ...host,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    getSourceFile(path, version) {
      if (!parsed.has(path)) parsed.set(path, host.getSourceFile(path, version));
      return parsed.get(path);
    },
  };
}
