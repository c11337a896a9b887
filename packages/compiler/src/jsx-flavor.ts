import type { Module } from './source/module';

/** Whose JSX a file holds. `'html'` is any runtime that takes HTML's own attribute names. */
export type JsxFlavor = 'react' | 'preact' | 'solid' | 'html';

export interface JsxTraits {
  /** What `sz` becomes on an element that has no class attribute of its own. */
  readonly classAttribute: 'class' | 'className';
  /** Whether each attribute is a getter, which runs again when a signal that it read changes. */
  readonly isReactive: boolean;
  /** The values of `jsxImportSource` that mean this flavor. */
  readonly importSources: readonly string[];
}

export const JSX_FLAVORS: Readonly<Record<JsxFlavor, JsxTraits>> = {
  react: {
    classAttribute: 'className',
    isReactive: false,
    importSources: ['react', '@emotion/react'],
  },
  // Its elements take either name, and React's components, which it can run, read `className`.
  preact: {
    classAttribute: 'className',
    isReactive: false,
    importSources: ['preact', 'preact/compat'],
  },
  solid: { classAttribute: 'class', isReactive: true, importSources: ['solid-js', '@solidjs/web'] },
  html: {
    classAttribute: 'class',
    isReactive: false,
    importSources: ['csszyx/dom', '@csszyx/dom'],
  },
};

export function flavorOfImportSource(importSource: string | undefined): JsxFlavor | undefined {
  const flavors = Object.keys(JSX_FLAVORS) as JsxFlavor[];
  return flavors.find((name) => JSX_FLAVORS[name].importSources.includes(importSource ?? ''));
}

const PRAGMA = /@jsxImportSource\s+([^\s*]+)/;

/** A file's own pragma, in the comments above its code, comes before the project's flavor. */
export function jsxTraitsOf({ file, root }: Module, flavor: JsxFlavor = 'react'): JsxTraits {
  const first = root.node.body.find((node) => !('directive' in node && node.directive));
  const importSource = PRAGMA.exec(file.source.slice(0, first?.start))?.[1];
  return JSX_FLAVORS[flavorOfImportSource(importSource) ?? flavor];
}
