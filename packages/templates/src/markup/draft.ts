import type { Template } from '../template';

/** A template that is still being read. */
export type TemplateDraft = { [Key in Exclude<keyof Template, 'tokens'>]: Template[Key][number][] };

export function emptyTemplate(): TemplateDraft {
  return { scripts: [], elements: [], code: [], scopes: [], problems: [] };
}
