import type { Compiler, RuleSetRule } from 'webpack';
import type { LoaderOptions } from '../loader/session';
import { builtEntry, fingerprint } from '../loader/settings';
import { attachMangler } from '../mangle/webpack';
import type { Build } from '../project/build-problems';
import { SCRIPT, STYLESHEET, TEMPLATE } from '../project/file-kinds';
import type { WebpackSession } from './session';

const NAME = 'csszyx';

interface Attachment {
  readonly kind: Build['kind'];
  /** Next allows no loader of ours on stylesheets, and has `csszyx/postcss` instead. */
  readonly loadsStylesheets: boolean;
}

/** Wires a session into a compiler. One session may serve several. */
export function attach(
  compiler: Compiler,
  session: WebpackSession,
  { kind, loadsStylesheets }: Attachment,
): void {
  const { settings, project } = session;
  const options: LoaderOptions = { settings, session: () => session };
  const rule: RuleSetRule = {
    enforce: 'pre',
    test: loadsStylesheets ? [SCRIPT, TEMPLATE, STYLESHEET] : SCRIPT,
    include: (path) => project.isGenerated(path) || project.accepts(path),
    // A module that only stands for its file, as a URL or as text.
    resourceQuery: { not: [/[?&](raw|url)(&|$)/] },
    // The name is part of each module's key in a persistent cache.
    use: [{ loader: builtEntry('loader'), ident: `${NAME}-${fingerprint(settings)}`, options }],
  };
  // Of the loaders that come before all others, the last in the list runs first.
  compiler.options.module.rules.push(rule);
  if (settings.options.production?.mangle) attachMangler(compiler, project);

  compiler.hooks.run.tapPromise(NAME, () => session.scan(compiler));
  compiler.hooks.watchRun.tapPromise(NAME, () => session.scan(compiler));
  compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
    compilation.hooks.afterSeal.tap(NAME, () => session.report(compilation, kind));
  });
}
