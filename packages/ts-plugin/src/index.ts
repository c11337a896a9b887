import type ts from 'typescript';
import { announceFixes } from './diagnostics';
import { ProjectChecker } from './project-checker';
import { decorate } from './service';

// tsserver loads a plugin again with each edit of tsconfig.json, over the last one, and an editor's
// extension may bring a copy of its own. Only the first in a project does any work.
const FIRST: unique symbol = Symbol.for('csszyx.ts-plugin');

type Project = ts.server.Project & { [FIRST]?: Pick<ProjectChecker, 'configure'> };

export default function init(modules: { typescript: typeof ts }): ts.server.PluginModule {
  const { typescript } = modules;
  let configure: ((config: unknown) => void) | undefined;
  return {
    create(info) {
      // The editor's second, syntax-only server would start a second worker.
      if (info.project.projectService.serverMode !== typescript.LanguageServiceMode.Semantic) {
        return info.languageService;
      }
      const project: Project = info.project;
      const { name } = info.config as ts.PluginImport;
      const checker = project[FIRST] ? undefined : new ProjectChecker(info);
      project[FIRST] ??= checker;
      configure = (config) => project[FIRST]?.configure(name, config);
      configure(info.config);
      if (!checker) return info.languageService;
      announceFixes(typescript);
      return decorate(info, checker, typescript);
    },
    onConfigurationChanged(config: unknown) {
      configure?.(config);
    },
  };
}
