import { dirname } from 'node:path';
import { flavorOfImportSource, type JsxFlavor } from '@csszyx/compiler/syntax';
import { jsxImportSourceOf } from '@csszyx/tailwind';

/** Tells whose JSX a file holds: `known` if there is one, else by its tsconfig, else by the root's. */
export function createFlavorFinder(
  root: string,
  known: JsxFlavor | undefined,
): (path: string) => JsxFlavor {
  const byFolder = new Map<string, JsxFlavor>();
  function flavorIn(folder: string): JsxFlavor {
    const flavor =
      byFolder.get(folder) ??
      flavorOfImportSource(jsxImportSourceOf(folder)) ??
      (folder === root ? 'react' : flavorIn(root));
    byFolder.set(folder, flavor);
    return flavor;
  }
  return (path) => known ?? flavorIn(dirname(path));
}
