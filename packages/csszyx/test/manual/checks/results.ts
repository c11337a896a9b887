import ts from 'typescript';
import { expect } from 'vitest';
import type { Check } from '../check';
import { isScript, parseScript, runScript, wholeScript } from '../scripts';

/** A comment that starts like a literal, on the statement's own line or the next. */
const RESULT = /^ *\n?\/\/ ((?:['"[{]|-?\d|(?:true|false|null|undefined)$).*)/m;

function resultsIn(text: string) {
  return parseScript(text).statements.flatMap((node) => {
    const match = RESULT.exec(text.slice(node.end));
    return ts.isExpressionStatement(node) && match?.index === 0 ? { node, value: match[1] } : [];
  });
}

/** `call(); // 'result'` is run and compared. */
export const results: Check = {
  appliesTo: (block) => isScript(block) && resultsIn(block.text).length > 0,
  async run(block) {
    let text = wholeScript(block);
    const found = resultsIn(text);
    for (const { node, value } of found.toReversed()) {
      const call = node.expression.getText();
      const assertion = `compare(${call}, ${value}, ${JSON.stringify(call)});`;
      text = text.slice(0, node.getStart()) + assertion + text.slice(node.end);
    }
    let compared = 0;
    function compare(actual: unknown, expected: unknown, call: string): void {
      compared++;
      expect(actual, call).toEqual(expected);
    }
    await runScript(text, { compare });
    expect(compared).toBe(found.length);
  },
};
