import { attributeName } from '../emit/attribute';
import { replace, type Edit } from '../emit/code';
import { quote, type CodePart } from '../evaluate/test';
import type { Ast, Node } from '../parse/ast';
import { MANIFEST_ID, serializeManifest, type RecoveryManifest } from './manifest';

/** What a page and the code that hydrates it must both know of their build. */
export interface BuildStamp {
  /** Names the build's classes and their short names. */
  readonly checksum: string;
  readonly manifest: RecoveryManifest;
}

const CHECKSUM_ATTRIBUTE = 'data-sz-checksum';

/** Puts the checksum on each `<html>` of a file, and the manifest first in its head or body. */
export function stampDocuments(
  elements: readonly Ast.JSXElement[],
  { checksum, manifest }: BuildStamp,
): Edit[] {
  const named = (tag: string): Ast.JSXElement[] =>
    elements.filter(({ openingElement: { name } }) => 'name' in name && name.name === tag);
  const holders = [...named('head'), ...named('body')].filter(takesChildren);
  const json = quote(serializeManifest(manifest));
  const script = `<script id="${MANIFEST_ID}" type="application/json" dangerouslySetInnerHTML={{ __html: ${json} }} />`;

  return named('html').flatMap((html) => {
    const { name } = html.openingElement;
    if (hasAttribute(html, CHECKSUM_ATTRIBUTE)) return [];
    const stamp = insert(html, name.end, ` ${CHECKSUM_ATTRIBUTE}=${quote(checksum)}`);
    const holder = holders.find(({ start, end }) => html.start < start && end < html.end);
    if (!holder || Object.keys(manifest.tokens).length === 0) return [stamp];
    return [stamp, insert(holder, holder.openingElement.end, script)];
  });
}

/** A child would replace the prop `children`, and React refuses one beside raw HTML. */
function takesChildren(element: Ast.JSXElement): boolean {
  const props = ['children', 'dangerouslySetInnerHTML'];
  return Boolean(element.closingElement) && !props.some((name) => hasAttribute(element, name));
}

function hasAttribute({ openingElement }: Ast.JSXElement, name: string): boolean {
  return openingElement.attributes.some(
    (attribute) => attribute.type === 'JSXAttribute' && attributeName(attribute) === name,
  );
}

function insert(element: Node, offset: number, text: string): Edit {
  const kept = (start: number, end: number): CodePart => ({
    kind: 'source',
    node: { ...element, start, end },
  });
  return replace(element, [kept(element.start, offset), text, kept(offset, element.end)]);
}

/** A statement that tells the runtime its build, through the state that its copies share. */
export function stampStatement({ checksum, manifest }: BuildStamp): string {
  const build = JSON.stringify({ checksum, tokens: Object.keys(manifest.tokens) });
  // The first semicolon ends a directive that has none of its own.
  return `;(globalThis[Symbol.for("csszyx")] ??= {}).build = ${build}; `;
}
