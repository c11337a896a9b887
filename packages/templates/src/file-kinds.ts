// Quick looks at a file's name and text. They import no host, so that a build can load those on need.

/** Of the files that are templates whatever they hold. */
export const TEMPLATE_EXTENSIONS = ['vue', 'svelte', 'astro', 'torp', 'tardis'] as const;

export type TemplateExtension = (typeof TEMPLATE_EXTENSIONS)[number];

const SCRIPT_EXTENSION = /^([jt]sx|m?[jt]s)$/;
// A comment's `html` in backticks is no tag.
const HTML_TAG = /\b(html|svg|mathml)(?<![`$]\1)(\s*(<[^`\n]{1,200}>)?`|\s+as\s)/;

/** `'tagged'` is a script with tagged templates, which only its `source` can tell. */
export function templateKindOf(
  filename: string,
  source?: string,
): TemplateExtension | 'tagged' | undefined {
  const extension = /\.(\w+)(?:\?.*)?$/.exec(filename)?.[1]?.toLowerCase() ?? '';
  if (!SCRIPT_EXTENSION.test(extension))
    return TEMPLATE_EXTENSIONS.find((each) => each === extension);
  const isTagged =
    source !== undefined && mayHaveHtmlTag(source) && /(\s|\\[nt]|\{)sz\b/.test(source);
  return isTagged ? 'tagged' : undefined;
}

/** Whether `compileTemplate` takes the file. A script counts only if its `source` has markup. */
export function isTemplate(filename: string, source?: string): boolean {
  return templateKindOf(filename, source) !== undefined;
}

export function mayHaveHtmlTag(script: string): boolean {
  return HTML_TAG.test(script);
}

export function mayHoldSzAttribute(page: string): boolean {
  return /[\s"'/}>]sz[\s=/>]/i.test(page);
}
