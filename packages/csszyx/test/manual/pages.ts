import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fastGlob from 'fast-glob';
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';

export const REPOSITORY = join(import.meta.dirname, '../../../..');

export interface Block {
  /** The page's path and the fence's line. */
  readonly place: string;
  readonly language: string;
  readonly text: string;
  /** The reason in an `<!-- not run: … -->` right above the fence. */
  readonly notRun?: string;
  /** The page's blocks before this one, whose names it may use. */
  readonly earlier: readonly Block[];
}

export interface Page {
  readonly path: string;
  readonly blocks: Block[];
  readonly anchors: string[];
  readonly links: string[];
  /** Inline code. */
  readonly spans: string[];
  /** Each table's rows, the header first, with cells as Markdown. */
  readonly tables: string[][][];
}

const markdown = new MarkdownIt({ html: true });

export function parsePage(path: string, text: string): Page {
  const page: Page = { path, blocks: [], anchors: [], links: [], spans: [], tables: [] };
  const slugger = new Slugger();
  const tokens = markdown.parse(text, {});
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1];
    if (token.type === 'fence' || token.type === 'code_block') {
      page.blocks.push({
        place: `${path}:${token.map[0] + 1}`,
        language: token.info.trim(),
        text: token.content,
        notRun: /^<!-- not run: (.+) -->/.exec(before?.content ?? '')?.[1],
        earlier: [...page.blocks],
      });
    }
    if (token.type === 'table_open') page.tables.push([]);
    if (token.type === 'tr_open') page.tables.at(-1).push([]);
    if (token.type !== 'inline') continue;
    if (/^t[hd]_open$/.test(before.type)) page.tables.at(-1).at(-1).push(token.content);
    if (before.type === 'heading_open') {
      page.anchors.push(slugger.slug(token.children.map(({ content }) => content).join('')));
    }
    for (const child of token.children) {
      if (child.type === 'code_inline') page.spans.push(child.content);
      const target = child.attrGet('href') ?? child.attrGet('src');
      if (target) page.links.push(target);
    }
  }
  return page;
}

export function readPages(): Page[] {
  return fastGlob
    .sync(['README.md', 'docs/*.md', '{packages,playground}/*/{README,SKILL}.md'], {
      cwd: REPOSITORY,
    })
    .sort()
    .map((path) => parsePage(path, readFileSync(join(REPOSITORY, path), 'utf8')));
}

/** The text of each code span in a table's cell. */
export function spansIn(cell: string): string[] {
  return parsePage('', cell).spans;
}
