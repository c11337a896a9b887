import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyReplacements } from './replacements';

const text = fc
  .array(fc.constantFrom('name', '(', '.', ' ', '\n', '\r\n', 'é😀', ' '.repeat(600)))
  .map((parts) => parts.join(''));

function offsetOf(source, line, column) {
  const before = source.split('\n').slice(0, line - 1);
  return before.reduce((sum, each) => sum + each.length + 1, column);
}

test('each token that is kept leads to itself, and each replacement to what it replaces', () => {
  const pieces = fc.array(fc.record({ kept: text, old: text, written: text }));
  const property = fc.property(pieces, (list) => {
    const replacements = [];
    const expected = [];
    let source = '';
    let output = '';
    for (const { kept, old, written } of list) {
      for (const { index } of kept.matchAll(/[\w\u0080-\uffff]+|\S/g)) {
        expected.push([output.length + index, source.length + index]);
      }
      const start = source.length + kept.length;
      for (const { index } of written.matchAll(/(?<=^|\n)[^]/g)) {
        expected.push([output.length + kept.length + index, start]);
      }
      replacements.push({ start, end: start + old.length, text: written });
      source += kept + old;
      output += kept + written;
    }

    const { code, createMap } = applyReplacements({ filename: 'a.js', source }, replacements);
    const found = [];
    eachMapping(new TraceMap(createMap()), (each) =>
      found.push([
        offsetOf(code, each.generatedLine, each.generatedColumn),
        offsetOf(source, each.originalLine, each.originalColumn),
      ]),
    );
    expect(code).toBe(output);
    expect(found).toEqual(expected);
  });
  fc.assert(property, { seed: 4, numRuns: 200 });
});
