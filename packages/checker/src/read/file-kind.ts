import { TEMPLATE_EXTENSIONS } from '@csszyx/templates';

export type FileKind = 'script' | 'template' | 'page' | 'stylesheet';

const EXTENSIONS: Readonly<Record<FileKind, readonly string[]>> = {
  script: ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts'],
  template: TEMPLATE_EXTENSIONS,
  page: 'html htm njk liquid hbs ejs erb twig jinja j2 cshtml razor'.split(' '),
  stylesheet: ['css', 'pcss', 'postcss', 'scss', 'sass', 'less', 'styl'],
};

/** Of the files that `readFile` knows, in lower case and with no dot. */
export const READ_EXTENSIONS: readonly string[] = Object.values(EXTENSIONS).flat();

/** A file with any other name is taken for a script. */
export function kindOf(filename: string): FileKind {
  const extension = /\.(\w+)(?:\?.*)?$/.exec(filename)?.[1]?.toLowerCase() ?? '';
  const kinds = Object.keys(EXTENSIONS) as FileKind[];
  return kinds.find((kind) => EXTENSIONS[kind].includes(extension)) ?? 'script';
}
