import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

/** Derives one file that is kept in the repository. */
export interface Generator {
  /** From the repository's root. */
  readonly path: string;
  /** The file's text, without the notice that it is generated. It need not be formatted. */
  generate(): string | Promise<string>;
}

const NOTICE = 'Written by `pnpm generate`. Do not edit.';

export function fileOf({ path }: Generator): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

/** The text that the generator's file should hold. */
export async function render(generator: Generator): Promise<string> {
  const filepath = fileOf(generator);
  const notice = filepath.endsWith('.md') ? `<!-- ${NOTICE} -->` : `// ${NOTICE}`;
  const options = await resolveConfig(filepath);
  return format(`${notice}\n\n${await generator.generate()}`, { ...options, filepath });
}
