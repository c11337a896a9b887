import { JSX_FLAVORS, type JsxFlavor } from '@csszyx/compiler/syntax';
import type { DiagnosticLevels } from '@csszyx/core';
import { faultInLevels } from '@csszyx/core/diagnostics/levels';
import { faultInProduction, type ProductionOptions } from './mangle/options';

/** Paths and globs are relative to the project's root. */
export interface Options {
  /**
   * The entry stylesheets, which import Tailwind.
   * @default every one that the scan finds
   */
  readonly css?: string | readonly string[];
  /**
   * Globs of more files to scan and compile, also in `node_modules`.
   * @default none beyond the root and what it imports
   */
  readonly include?: string | readonly string[];
  /**
   * Globs of files to neither scan nor compile.
   * @default none
   */
  readonly exclude?: string | readonly string[];
  /**
   * Sets any code to `'error'`, `'warn'` or `'off'`.
   * @default each code's own severity
   */
  readonly diagnostics?: DiagnosticLevels;
  /**
   * Where to declare the project's utilities, variants and tokens, or `false` for nowhere.
   * @default `csszyx-env.d.ts` in `src/` or else the root, if there is a tsconfig or jsconfig
   */
  readonly dts?: string | false;
  /**
   * Whose JSX the project holds. A file's `@jsxImportSource` pragma comes first.
   * @default what the Vite plugins tell, else the tsconfig's `jsxImportSource`, else `'react'`
   */
  readonly jsx?: JsxFlavor;
  /** What only the production build of an app does. */
  readonly production?: ProductionOptions;
}

export interface ResolvedOptions {
  readonly css: readonly string[];
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly diagnostics: DiagnosticLevels;
  readonly dts: string | false | undefined;
  readonly jsx: JsxFlavor | undefined;
  readonly production: ProductionOptions;
}

/** Checks what the types cannot, since a config is often plain JavaScript. */
export function resolveOptions(options: Options): ResolvedOptions {
  const { css, include, exclude, diagnostics = {}, dts, jsx, production = {}, ...rest } = options;
  for (const name of Object.keys(rest)) {
    refuse(
      `there is no option \`${name}\`. Use css, include, exclude, diagnostics, dts, jsx or production.`,
    );
  }
  const levelFault = faultInLevels(diagnostics);
  if (levelFault) refuse(levelFault);
  if (dts !== undefined && dts !== false && !(typeof dts === 'string' && dts.endsWith('.d.ts'))) {
    refuse('`dts` must be `false` or a path that ends in `.d.ts`.');
  }
  if (jsx !== undefined && !Object.hasOwn(JSX_FLAVORS, jsx)) {
    refuse(`\`jsx\` is \`${jsx}\`. Use one of ${Object.keys(JSX_FLAVORS).join(', ')}.`);
  }
  const fault = faultInProduction(production);
  if (fault) refuse(fault);
  return {
    css: listOf('css', css),
    include: listOf('include', include),
    exclude: listOf('exclude', exclude),
    diagnostics,
    dts,
    jsx,
    production,
  };
}

function listOf(name: string, value: string | readonly string[] = []): string[] {
  const list = [value].flat();
  if (list.some((item) => typeof item !== 'string' || item === '')) {
    refuse(`\`${name}\` must be a string or an array of strings, none of them empty.`);
  }
  return list;
}

export function refuse(reason: string): never {
  throw new TypeError(`csszyx: ${reason}`);
}
