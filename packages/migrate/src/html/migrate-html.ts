import { findIslands, scanHtml } from '@csszyx/templates';
import type { Migration } from '../api';
import { Draft } from '../edit/draft';
import { migrateTag } from './migrate-tag';
import { classesInScripts, hidesPrefix } from './obstacles';
import { addToPage } from './page-additions';
import { createTodoWriter } from './todo-comments';
import { translatedTags } from './translated';

/** Turns the `class` attributes of a page, or of a part of one, into `sz`. */
export const migrateHtml: Migration = (source, filename, options) => {
  const draft = new Draft(source);
  const html = scanHtml(source, findIslands(source, filename));
  const translated = translatedTags(source, html);
  const pinned = classesInScripts(source, html);
  const page = { draft, options, translated, pinned, hidesPrefix: hidesPrefix(html, options) };
  const writeTodos = options.injectTodos ? createTodoWriter(draft, html, filename) : undefined;
  let holdsSz = false;

  for (const tag of html.tags) {
    const attribute = tag.attributes.find(({ name }) => name === 'class');
    const outcome = attribute && migrateTag(page, tag, attribute);
    holdsSz ||= outcome?.wroteSz === true || tag.attributes.some(({ name }) => name === 'sz');
    if (!translated.has(tag)) writeTodos?.(tag, outcome?.unknown ?? []);
  }
  if (holdsSz) addToPage(draft, html, options);
  return draft.finish();
};
