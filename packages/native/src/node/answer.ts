import { formatDiagnostic, type Span } from '@csszyx/core';
import { DiskProject, type FileRequest } from './project';

export interface Request {
  readonly root: string;
  readonly css: string | undefined;
  /** With none, the answer is the project's digest. */
  readonly file?: FileRequest;
}

/** The code for one call: text, and the places of the user's own expressions. */
export interface Replacement extends Span {
  readonly code: readonly (string | Span)[];
}

export interface FileAnswer {
  readonly replacements: readonly Replacement[];
  readonly imports: string;
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

const projects = new Map<string, DiskProject>();

/** Runs in the worker. A syntax tree cannot cross to Babel, so the answer is text and offsets. */
export async function answer({ root, css, file }: Request): Promise<FileAnswer | string> {
  const key = `${root}\0${css}`;
  const project = projects.get(key) ?? new DiskProject(root, css);
  projects.set(key, project);
  if (!file) return project.digest();

  const { edits, imports, problems } = await project.compile(file);
  const texts = (severity: string): string[] =>
    problems.filter((p) => p.severity === severity).map((p) => formatDiagnostic(p, p.source));
  const replacements = edits.map(({ first: { start, end }, code }) => ({
    start,
    end,
    code: code.map((part) => {
      if (typeof part === 'string') return part;
      return part.kind === 'helper' ? part.name : { start: part.node.start, end: part.node.end };
    }),
  }));
  return { replacements, imports, errors: texts('error'), warnings: texts('warn') };
}
