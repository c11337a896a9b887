import { dirname } from 'node:path';
import {
  createModuleLoader,
  createTwMergeLoader,
  installedFolder,
  loadsTailwind3,
} from '@csszyx/checker/disk';
import {
  migrateHtml,
  migrateSource,
  migrateTemplate,
  reverseHtml,
  reverseSource,
  reverseTemplate,
  type CsszyxTodoMap,
  type MigrateOptions,
  type MigrateResult,
} from '@csszyx/migrate';
import type { DesignSystem } from '@csszyx/tailwind';
import { Failure } from '../failure';
import type { TextFile } from '../files/text-file';
import { createMentionFinder } from '../project/mentions';
import { UPGRADE } from '../project/old-tailwind';
import { kindOf } from './file-kind';
import { scriptUrlOf, type MigrateFlags } from './flags';

export type Engine = (file: TextFile, system: DesignSystem) => MigrateResult;

/** `@csszyx/migrate`, given the flags and what it needs from the disk. */
export function createEngine(
  flags: MigrateFlags,
  todos: CsszyxTodoMap | undefined,
  cwd: string,
): Engine {
  const shared: Omit<MigrateOptions, 'system'> = {
    todos,
    injectTodos: flags.injectTodos ?? flags.resolveTodos !== undefined,
    replaceMerge: flags.replaceMerge,
    braces: flags.braces,
    fouc: flags.fouc,
    script: scriptUrlOf(flags),
    loadModule: createModuleLoader(),
    findMentions: createMentionFinder(cwd),
    hasPackage: (name, importer) => installedFolder(name, dirname(importer)) !== undefined,
    loadTwMerge: createTwMergeLoader(),
  };
  const [ofScript, ofTemplate, ofPage] = flags.reverse
    ? [reverseSource, reverseTemplate, reverseHtml]
    : [migrateSource, migrateTemplate, migrateHtml];
  return ({ path, text }, system) => {
    const kind = kindOf(path);
    const options = { ...shared, system };
    if (kind === 'script') return ofScript(text, path, options);
    if (kind === 'template') return ofTemplate(text, path, options);
    if (!flags.reverse && loadsTailwind3(text)) {
      throw new Failure(`It loads Tailwind 3 from cdn.tailwindcss.com. ${UPGRADE}`);
    }
    const needsNoScript = kind === 'entry' && !flags.reverse;
    return ofPage(
      text,
      path,
      needsNoScript ? { ...options, fouc: false, script: undefined } : options,
    );
  };
}
