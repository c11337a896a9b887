import type { Finding } from '@csszyx/core';
import { classSelectors } from './class-selectors';
import type { CompiledModule } from './compile-module';
import { problemInEntry } from './entry-checks';
import { problemAt, type Problem } from './problems';
import type { Project } from './project';

/** For an app that uses `sz` but imported no entry. Silent if there is none: that is told apart. */
export function unusedEntry(project: Project): Problem[] {
  const entry = project.entries.find(({ system }) => system);
  const finding: Finding = {
    code: 'unused-entry',
    message: 'The app never imports this stylesheet, so its `sz` classes have no CSS.',
    help: "Import it from the app's main module, or link it from the HTML. An `@import` in a component's `<style>` counts only under Vite.",
  };
  return entry ? problemInEntry(finding, entry, project) : [];
}

/** `help` says how Tailwind is added to the bundler at hand. */
export function missingTailwind(project: Project, path: string, help: string): Problem[] {
  const finding: Finding = {
    code: 'missing-tailwind-plugin',
    message: 'Tailwind did not run on this stylesheet, so no class has CSS.',
    help,
  };
  const source = project.entries.find((entry) => entry.path === path)?.source ?? '';
  return problemInEntry(finding, { path, source }, project);
}

/**
 * The last net of a build: the classes of `modules` that the scan did not see and that are not in
 * `builtCss` for some other reason.
 */
export function unscannedClasses(
  project: Project,
  modules: readonly CompiledModule[],
  builtCss: readonly string[],
): Problem[] {
  const late = modules
    .flatMap(({ result }) => result.uses)
    .filter(({ className }) => !project.classList.has(className))
    .filter(({ className }) => project.entries.some(({ system }) => system?.hasCss(className)));
  if (late.length === 0) return [];
  const built = classSelectors(builtCss.join('\n'));
  // Not every bundler shows us its CSS.
  for (const { source } of project.entries) {
    for (const [, , listed = ''] of source.matchAll(/@source\s+inline\((['"])(.*?)\1\)/g)) {
      for (const className of listed.split(' ')) built.add(className);
    }
  }
  return late
    .filter(({ className }) => !built.has(className))
    .flatMap(({ className, valuePlace }) => {
      const finding: Finding = {
        code: 'unscanned-class',
        message: `\`${className}\` did not reach Tailwind, because the scan did not see this code.`,
        help: `Add the file to the \`include\` option or, if a plugin generates the code, add \`@source inline("${className}");\` to the stylesheet.`,
      };
      return problemAt(finding, valuePlace, project.levels);
    });
}
