import type { LoaderContext } from 'webpack';
import { raise, stackless } from '../project/problems';
import type { Mangler } from './mangler';

/** The options under which our loader takes a stylesheet after Tailwind. */
export const AFTER_TAILWIND = 'after-tailwind';

export interface WithMangler {
  csszyxMangler?: Mangler;
}

export async function finishStylesheet(
  context: LoaderContext<unknown> & WithMangler,
  source: string,
): Promise<string> {
  // `importLoaders` counts the loaders behind css-loader, and must not count this one.
  context.loaders.splice(context.loaderIndex, 1);
  const finished = await context.csszyxMangler?.finishStylesheet(context.resourcePath, source);
  const { css = source, problems = [] } = finished ?? {};
  raise(problems, (text) => context.emitWarning(stackless(text)));
  // A later build may not mangle, and then nothing would refuse this from the cache.
  if (css !== source) context.cacheable(false);
  return css;
}
