import { createModuleLoader, createTwMergeLoader } from '@csszyx/checker/disk';
import { migrateHtml, migrateSource, migrateTemplate, type Migration } from '@csszyx/migrate';
import { capped } from '../findings';
import { configPath, defineTool, filename, text } from '../tool';

export const migrate = defineTool({
  name: 'csszyx_migrate',
  description:
    'Rewrites the classes in a piece of code (JSX, HTML, Vue, Svelte, Astro) as sz, as `csszyx migrate` does, and gives the new code. What might change the look stays, and is listed with the reason.',
  input: { code: text.describe('A snippet or a whole file.'), filename, config_path: configPath },

  async run({ code, ...request }, open) {
    const project = await open(request);
    const result = migrationOf(project.filename)(code, project.filename, {
      system: project.systemForSz(),
      fouc: false,
      loadModule: createModuleLoader(),
      loadTwMerge: createTwMergeLoader(),
    });
    if (result.failure) {
      const { line, column, message } = result.failure;
      throw new Error(
        `The code does not parse at ${line}:${column}: ${message}\nComplete it, or give a filename with the extension of its language.`,
      );
    }
    return {
      code: result.code,
      changed: result.code !== code,
      attributes: result.attributes,
      ...capped('skipped', result.skipped),
      ...capped('unknown_classes', [...new Set(result.unknownClasses.map(({ name }) => name))]),
    };
  },
});

function migrationOf(path: string): Migration {
  if (/\.[cm]?[jt]sx?$/i.test(path)) return migrateSource;
  if (/\.html?$/i.test(path)) return migrateHtml;
  if (/\.(vue|svelte|astro)$/i.test(path)) return migrateTemplate;
  throw new Error(
    'This filename is of no language that can be migrated. Give a script, or a .html, .vue, .svelte or .astro file.',
  );
}
