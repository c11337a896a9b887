import type { Theme } from '@csszyx/core';

/** What compiled code imports its helpers from, with only `csszyx` installed or without it. */
export const RUNTIME_MODULES = ['csszyx/internal', '@csszyx/runtime/internal'] as const;

/** A module that hands the runtime a theme. A library's own gives way to that of the app. */
export function themeModuleCode(theme: Theme | undefined, { isLibrary = false } = {}): string {
  if (!theme || Object.keys(theme).length === 0) return 'export {};\n';
  const state = '(globalThis[Symbol.for("csszyx")] ??= {})';
  return `${state}.theme ${isLibrary ? '??=' : '='} ${JSON.stringify(theme)};\n`;
}

/** A module that tells the runtime, in development, which classes have reached Tailwind. */
export function seenClassesCode(
  classes: Iterable<string>,
  runtime: string = RUNTIME_MODULES[0],
): string {
  return [
    `import { __szDevelop } from ${JSON.stringify(runtime)};`,
    `__szDevelop(${JSON.stringify([...classes])});`,
    '',
  ].join('\n');
}
