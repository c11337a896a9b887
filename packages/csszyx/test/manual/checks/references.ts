import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { RULE_NAMES } from '../../../../eslint-plugin/src/rule-table';
import { ENTRIES, MANIFESTS } from '../entries';
import { REPOSITORY, type Page } from '../pages';

const OUR_NAMES = new Set([
  ...ENTRIES.keys(),
  ...MANIFESTS.map(({ name }) => name),
  ...RULE_NAMES.map((name) => `csszyx/${name}`),
]);

const OUR_NAME = /(?<=^|['"]|node_modules\/)@?csszyx\/[\w./-]*\w(?=$|['"\s])/g;
const REPOSITORY_PATH = /^(docs|packages|playground|scripts)\/[\w./-]+$/;
/** A package's command, which is run by its path and so is no entry. */
const BIN = /\/dist\/bin\.js$/;

function resolves(link: string, from: Page, pages: readonly Page[]): boolean {
  if (/^[a-z]+:/.test(link)) return true;
  const [file, anchor] = decodeURI(link).split('#');
  const path = file ? posix.join(posix.dirname(from.path), file) : from.path;
  if (!anchor) return existsSync(join(REPOSITORY, path));
  return pages.some((page) => page.path === path && page.anchors.includes(anchor));
}

/** The page's links, paths in the repository, entries and ESLint rules that do not exist. */
export function brokenReferences(page: Page, pages: readonly Page[]): string[] {
  const code = [...page.spans, ...page.blocks.map(({ text }) => text)];
  const exists = (path: string): boolean =>
    ['', posix.dirname(page.path)].some((base) => existsSync(join(REPOSITORY, base, path)));
  return [
    ...page.links.filter((link) => !resolves(link, page, pages)),
    ...page.spans.filter((span) => REPOSITORY_PATH.test(span) && !exists(span)),
    ...code
      .flatMap((text) => text.match(OUR_NAME) ?? [])
      .filter((name) => !OUR_NAMES.has(name.replace(BIN, '').replace(/\/SKILL\.md$/, ''))),
  ];
}
