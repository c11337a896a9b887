import { createRequire } from 'node:module';
import { join } from 'node:path';
import { writeIfChanged } from '@csszyx/tailwind';
import { placeholderPath, runtimeOf } from '../loader/placeholders';
import type { Settings } from '../loader/settings';
import { WorkerSession } from '../loader/worker-session';
import { sortOut } from '../project/problems';
import type { Project } from '../project/project';
import { withInlineMap } from '../project/source-map';

export interface Request {
  readonly settings: Settings;
  readonly path: string;
  readonly source: string;
}

export interface Response {
  readonly code: string;
  readonly warnings: readonly string[];
  readonly error?: string;
}

interface App {
  readonly session: WorkerSession;
  readonly runtime: string;
  /** Scanned only once a module needs the runtime. */
  scanned?: Project;
}

const apps = new Map<string, App>();

export async function compileForJest({ settings, path, source }: Request): Promise<Response> {
  const app = appOf(settings);
  const compiled = await app.session.compile(path, source);
  if (!compiled) return { code: source, warnings: [] };
  const { module, problems } = compiled;
  const { transformed, code, classes } = module.result;
  const importsTheme = code.includes(JSON.stringify(module.themeModule ?? '').slice(1, -1));
  if (app.scanned || (module.themeModule && importsTheme)) await writeThemes(app, classes);
  const { warnings, error } = sortOut(problems);
  return {
    code: transformed ? withInlineMap(module) : source,
    warnings,
    ...(error && { error: error.message }),
  };
}

function appOf(settings: Settings): App {
  const key = JSON.stringify(settings);
  const known = apps.get(key);
  if (known) return known;
  const { root } = settings;
  const runtime = createRequire(join(root, 'package.json')).resolve(runtimeOf(root));
  const session = new WorkerSession(settings, {
    identity: 'jest',
    runtimeModule: () => runtime,
    themeModule: (entry) => themePath(root, entry),
    dynamicModule: (entry) => themePath(root, entry),
  });
  const app = { session, runtime };
  apps.set(key, app);
  return app;
}

function themePath(root: string, entry: number): string {
  return placeholderPath(root, `jest-theme-${entry}.cjs`);
}

/** Every worker of Jest writes the same text, and does so before a test can require it. */
async function writeThemes(app: App, classes: ReadonlySet<string>): Promise<void> {
  const { scanned, session, runtime } = app;
  const isCurrent = scanned && [...classes].every((name) => scanned.classList.has(name));
  const project = (app.scanned = isCurrent ? scanned : await session.scanned());
  const seen = JSON.stringify([...project.classList.classes]);
  for (const [index, { theme = {} }] of (await session.themed()).entries.entries()) {
    const lines = [
      `(globalThis[Symbol.for('csszyx')] ??= {}).theme = ${JSON.stringify(theme)};`,
      `require(${JSON.stringify(runtime)}).__szDevelop(${seen});`,
    ];
    writeIfChanged(themePath(project.root, index), `${lines.join('\n')}\n`);
  }
}
