import type { Completions } from '@csszyx/checker';
import type ts from 'typescript';
import { detailsOf, withCompletions, withHover } from './assistance';
import { CODE, diagnosticsOf, fixesOf } from './diagnostics';
import type { ProjectChecker } from './project-checker';

/** The language service, with our results added to its own. */
export function decorate(
  { languageService: service, project }: ts.server.PluginCreateInfo,
  checker: ProjectChecker,
  typescript: typeof ts,
): ts.LanguageService {
  let offered: { fileName: string; text: string; completions: Completions } | undefined;

  /** Whatever fails in `add`, TypeScript's own result stands. */
  function adding<Result>(
    fileName: string,
    own: Result,
    add: (file: ts.SourceFile) => Result | undefined,
  ): Result {
    try {
      const file = service.getProgram()?.getSourceFile(fileName);
      return (file && add(file)) ?? own;
    } catch (error) {
      project.projectService.logger.info(`csszyx: ${(error as Error).stack ?? String(error)}`);
      return own;
    }
  }

  const overrides: Partial<ts.LanguageService> = {
    getSemanticDiagnostics(fileName, ...rest) {
      const own = service.getSemanticDiagnostics(fileName, ...rest);
      return adding(fileName, own, (file) => {
        const outcome = checker.check(file);
        const root = project.getCurrentDirectory();
        return outcome && [...own, ...diagnosticsOf(outcome, file, { root, typescript })];
      });
    },

    getCodeFixesAtPosition(fileName, start, end, codes, ...rest) {
      const own = service.getCodeFixesAtPosition(fileName, start, end, codes, ...rest);
      return adding(fileName, own, (file) => {
        const outcome = codes.includes(CODE) ? checker.check(file) : undefined;
        return outcome && [...own, ...fixesOf(outcome, fileName, { start, end })];
      });
    },

    getCompletionsAtPosition(fileName, position, ...rest) {
      const own = service.getCompletionsAtPosition(fileName, position, ...rest);
      offered = undefined;
      return adding(fileName, own, ({ text }) => {
        const completions = checker.complete(fileName, text, position);
        if (!completions?.items.length) return undefined;
        offered = { fileName, text, completions };
        return withCompletions(own, completions);
      });
    },

    getCompletionEntryDetails(fileName, position, name, ...rest) {
      const own = service.getCompletionEntryDetails(fileName, position, name, ...rest);
      return adding(fileName, own, () => {
        if (own || offered?.fileName !== fileName) return undefined;
        const { items, start, end } = offered.completions;
        const item = items.find(({ label }) => label === name);
        if (!item) return undefined;
        const accepted = offered.text.slice(0, start) + item.text + offered.text.slice(end);
        return detailsOf(item, checker.hover(fileName, accepted, start + 1));
      });
    },

    getQuickInfoAtPosition(fileName, position, ...rest) {
      const own = service.getQuickInfoAtPosition(fileName, position, ...rest);
      return adding(fileName, own, ({ text }) => {
        const hover = checker.hover(fileName, text, position);
        return hover && withHover(own, hover);
      });
    },

    dispose() {
      checker.dispose();
      service.dispose();
    },
  };

  // Another plugin's service may be a proxy, whose methods a spread would not find.
  return new Proxy(service, {
    get: (target, key): unknown =>
      Reflect.get(Object.hasOwn(overrides, key) ? overrides : target, key),
    set: (_, key, value) => Reflect.set(overrides, key, value),
  });
}
