import { extname } from 'node:path';
import { createModuleLoader } from '@csszyx/checker/disk';
import { READ_EXTENSIONS } from '@csszyx/checker/read/file-kind';
import { readFile } from '@csszyx/checker/read/read-file';
import type { SourceFile } from '@csszyx/core';
import { isError, reportFindings } from '../findings';
import { readSz, szValue } from '../sz-input';
import { configPath, defineTool, filename, strictness, text } from '../tool';

export const validate = defineTool({
  name: 'csszyx_validate',
  description:
    'Checks one sz value, or the sz values and classes in a piece of code (JSX, HTML, Vue, Svelte, Astro, CSS with @apply), as `csszyx check` does. Give `sz` or `code`. A `fix` keeps the CSS; a suggestion may change the look.',
  input: {
    sz: szValue.optional(),
    code: text.optional().describe('A snippet or a whole file.'),
    filename,
    config_path: configPath,
    ...strictness,
  },

  async run({ sz, code, ...request }, open) {
    if (sz !== undefined && code === undefined) {
      // The value is checked as JSX, whatever file it is meant for.
      const project = await open({
        ...request,
        filename: request.filename && `${request.filename}.tsx`,
      });
      const findings = await project.check(readSz(sz, project).element);
      return { valid: !findings.some(isError), ...reportFindings(findings) };
    }
    if (code === undefined || sz !== undefined) throw new Error('Give one of `sz` and `code`.');
    const project = await open(request);
    if (!READ_EXTENSIONS.includes(extname(project.filename).slice(1).toLowerCase())) {
      throw new Error(`Give a filename that ends in one of: ${READ_EXTENSIONS.join(', ')}.`);
    }
    const findings = await project.check(code);
    if (findings.length === 0 && !holdsStyles({ filename: project.filename, source: code })) {
      throw new Error(
        'Nothing was checked: no class and no sz value was found in this code. ' +
          'Give a class string to validate_class_string, an sz value as `sz`, and Vue markup inside its <template>.',
      );
    }
    const mayBeMisread = !request.filename && findings.some((each) => each.code === 'syntax-error');
    return {
      valid: !findings.some(isError),
      ...(mayBeMisread && {
        note: 'The code was read as TSX. For another language, give a filename. For a class string, use validate_class_string.',
      }),
      ...reportFindings(findings, ({ filename: file, line, column }) => ({
        ...(file !== project.filename && { file }),
        line,
        column,
      })),
    };
  },
});

function holdsStyles(file: SourceFile): boolean {
  const { uses, lists } = readFile(file, {
    loadModule: createModuleLoader({ readsPackages: true }),
  });
  return uses.length > 0 || lists.some(({ tokens }) => tokens.length > 0);
}
