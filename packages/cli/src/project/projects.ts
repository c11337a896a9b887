import { dirname } from 'node:path';
import { findUp, isInside, nearestEntries, type DesignSystem } from '@csszyx/tailwind';
import type { FoundFile } from '../files/discover';
import { TailwindLoader, type TailwindOptions } from './tailwind';

/** One package, or one folder of pages. */
export interface Project {
  readonly root: string;
  /** Its entry stylesheets. */
  readonly entries: readonly { readonly path: string }[];
}

/** Tells which project each file is part of, and which Tailwind judges it. */
export class Projects {
  readonly tailwind: TailwindLoader;
  readonly #cwd: string;
  readonly #packageRoots = new Map<string, string | undefined>();
  readonly #byRoot = new Map<string, Project>();

  constructor(options: TailwindOptions) {
    this.tailwind = new TailwindLoader(options);
    this.#cwd = options.cwd;
  }

  /** @throws If the project is on Tailwind 3. */
  async projectOf({ path, folder }: FoundFile): Promise<Project> {
    const parent = dirname(path);
    if (!this.#packageRoots.has(parent)) {
      this.#packageRoots.set(parent, findUp('package.json', parent));
    }
    const root = this.#packageRoots.get(parent) ?? (isInside(this.#cwd, path) ? this.#cwd : folder);
    let project = this.#byRoot.get(root);
    if (!project) {
      const paths = await this.tailwind.entriesOf(root);
      project = { root, entries: paths.map((entry) => ({ path: entry })) };
      this.#byRoot.set(root, project);
    }
    return project;
  }

  /** @throws If the nearest entry fails to load. */
  async systemOf(file: FoundFile): Promise<DesignSystem> {
    const { root, entries } = await this.projectOf(file);
    const [entry] = nearestEntries(file.path, entries);
    return entry ? this.tailwind.load(entry.path) : this.tailwind.loadStock(root);
  }
}
