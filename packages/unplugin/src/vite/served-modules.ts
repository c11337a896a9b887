import type { DevEnvironment, EnvironmentModuleNode } from 'vite';

/** The scripts that a dev server has served. Vite keeps a module that is no longer imported. */
export class ServedModules {
  readonly #ids = new Map<DevEnvironment, Set<string>>();
  readonly #wasImported = new WeakSet<EnvironmentModuleNode>();

  add(id: string, environment: DevEnvironment): void {
    this.#ids.set(environment, (this.#ids.get(environment) ?? new Set<string>()).add(id));
  }

  /** The ids that can still be reached from a module that a page asked for itself. */
  inUse(): string[] {
    const ids = new Set<string>();
    for (const [{ moduleGraph }, served] of this.#ids) {
      const reached = new Set<EnvironmentModuleNode>();
      for (const node of moduleGraph.idToModuleMap.values()) {
        if (this.#wasImported.has(node)) continue;
        // Tailwind makes its stylesheet an importer of every file that it scans.
        const isImported = [...node.importers].some((importer) => !isStyle(importer));
        if (isImported) this.#wasImported.add(node);
        else reached.add(node);
      }
      for (const node of reached) {
        if (node.id && served.has(node.id)) ids.add(node.id);
        if (!isStyle(node)) for (const imported of node.importedModules) reached.add(imported);
      }
    }
    return [...ids];
  }
}

function isStyle({ id }: EnvironmentModuleNode): boolean {
  return /\.css([?&]|$)/.test(id ?? '');
}
