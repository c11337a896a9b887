import type { Ast, Node } from '@csszyx/compiler/syntax';
import type { Script } from './script';
import { writtenText, type WrittenText } from './written-text';

export function stringText({ start, end }: Node, { module, attributeAt }: Script): WrittenText {
  const { source } = module.file;
  const attribute = attributeAt(start);
  // In Vue, a string may stand between two `&quot;`.
  const inside = {
    start: source[start] === '&' ? source.indexOf(';', start) + 1 : start + 1,
    end: source[end - 1] === ';' ? source.lastIndexOf('&', end - 1) : end - 1,
  };
  const stringQuote = source[start] === '&' ? attribute?.quote : source[start];
  return writtenText(source, inside, { stringQuote, attribute });
}

export function quasiTexts(node: Ast.TemplateLiteral, script: Script): WrittenText[] {
  const notation = { stringQuote: '`', attribute: script.attributeAt(node.start) };
  // In a TypeScript tree, the span of a text includes the marks around it.
  const mark = Number(node.quasis[0]?.start === node.start);
  return node.quasis.map(({ start, end, tail }) => {
    const inside = { start: start + mark, end: end - mark * (tail ? 1 : 2) };
    return writtenText(script.module.file.source, inside, notation);
  });
}

/** The `flex` of `{ flex: on }` or `{ flex }`. Another class may need quotes, and the value. */
export function keyText(key: Node, isShorthand: boolean, script: Script): WrittenText {
  const attribute = script.attributeAt(key.start);
  const stringQuote = attribute?.quote === "'" ? '"' : "'";
  const written = writtenText(script.module.file.source, key, { stringQuote, attribute });
  return {
    ...written,
    spell(name, span) {
      const text = written.spell(name, span);
      if (text === undefined) return undefined;
      const quoted = /^[a-z_$][\w$]*$/i.test(text) ? text : `${stringQuote}${text}${stringQuote}`;
      return isShorthand ? `${quoted}: ${written.text}` : quoted;
    },
  };
}
