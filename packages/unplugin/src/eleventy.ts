import type { EleventyConfig } from './eleventy/config';
import { checkOptions, type Options } from './eleventy/options';
import { EleventySite } from './eleventy/site';

export type { DiagnosticLevels } from '@csszyx/core';
export type { Options };

/** Compiles `sz` in each page that Eleventy renders, and gives the page the CSS that it uses. */
export default async function csszyx(config: EleventyConfig, options: Options = {}): Promise<void> {
  checkOptions(options);
  const site = new EleventySite(config, options);
  config.on('eleventy.before', () => site.start());
  config.addTransform('csszyx', function (content) {
    return site.transform(content, this.page);
  });
  config.on('eleventy.after', (build) => site.finish(build));
  // With `--incremental`, only a reset renders the pages again that no edit has touched.
  for (const target of await site.watchTargets()) {
    config.addWatchTarget(target, { resetConfig: true });
  }
}
