import { extname, normalize } from 'node:path';
import { loadWith, type LoadOptions } from './design-system';
import { findInstallation } from './installation';

/** What Tailwind reads and writes for an entry stylesheet, apart from the classes that it is given. */
export interface Survey {
  readonly path: string;
  /** The entry's own rules, those of its imports and plugins, and its safelist. */
  readonly css: string;
  /** The files that its `source()` and `@source` name. */
  readonly files: readonly string[];
  /** The files that Tailwind would scan in a folder: none that is binary or git-ignored. */
  filesIn(folder: string, pattern: string): string[];
  /** The words that Tailwind would try as classes in the text of a file. */
  candidatesIn(text: string, path: string): string[];
}

export async function surveyEntry(path: string, options: LoadOptions): Promise<Survey> {
  const { compile, Scanner } = await findInstallation(options.root);
  const compiler = await loadWith(compile, path, options);
  const { root, sources } = compiler;
  const filesOf = (list: typeof sources): string[] =>
    new Scanner({ sources: list }).files.map((file) => normalize(file));
  const start = root && root !== 'none' ? [{ ...root, negated: false }] : [];
  return {
    path,
    css: compiler.build([]),
    files: filesOf([...start, ...sources]),
    filesIn: (base, pattern) => filesOf([{ base, pattern, negated: false }]),
    candidatesIn: (content, file) =>
      new Scanner({}).scanFiles([{ content, extension: extname(file).slice(1) }]),
  };
}
