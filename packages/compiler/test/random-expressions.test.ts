import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transformOxc, transformSourceCode } from '../src';
import { runModule } from './run-module';

const VALUES = {
  p: ['0', '1', '2'],
  px: ['1', '2'],
  py: ['1'],
  pl: ['3'],
  bg: ["'black'", "'red-500'", "{ color: 'white', op: 50 }"],
  text: ["'sm'", "'white'"],
  display: ["'flex'", "'none'"],
  block: ['true', 'false'],
};

// `c(n)` logs that it ran. `v0` to `v3` are the same four booleans, as plain variables.
const condition = fc.oneof(
  fc.nat(3).map((n) => `c(${n})`),
  fc.nat(3).map((n) => `v${n}`),
  fc.nat(3).map((n) => `!v${n}`),
);

/** `inner`, under any of the operators that choose between values. */
function chosen(inner, depthIdentifier) {
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2, depthIdentifier },
      { weight: 4, arbitrary: inner },
      fc.tuple(condition, tie('value'), tie('value')).map(([c, a, b]) => `(${c} ? ${a} : ${b})`),
      fc.tuple(condition, tie('value')).map(([c, a]) => `(${c} && ${a})`),
      fc.tuple(condition, inner, tie('value')).map(([c, a, b]) => `((${c} && ${a}) || ${b})`),
      fc.tuple(condition, inner, tie('value')).map(([c, a, b]) => `((${c} ? ${a} : null) ?? ${b})`),
      fc.tuple(condition, inner).map(([c, a]) => `({ true: ${a} })[${c}]`),
      // A function's conditions run elsewhere, so only its result can be asked.
      tie('value').map((a) => `(() => (${a}))()`),
    ),
  })).value;
}

function objectOf(depth) {
  const leaves = Object.entries(VALUES).map(([key, values]) =>
    chosen(fc.constantFrom(...values)).map((value) => `${key}: ${value}`),
  );
  const inner = depth > 0 ? chosen(objectOf(depth - 1)) : undefined;
  const nested = inner
    ? [inner.map((each) => `hover: ${each}`), inner.map((each) => `...${each}`)]
    : [];
  const property = fc.oneof(...leaves, ...nested, ...nested, ...nested);
  return fc.array(property, { maxLength: 3 }).map((list) => `{ ${list.join(', ')} }`);
}

const item = chosen(
  fc.oneof({ weight: 5, arbitrary: objectOf(1) }, fc.constantFrom("'p-3 mine'", "'grid'")),
);
const arrayOf = (each) => fc.array(each, { maxLength: 3 }).map((list) => `[${list.join(', ')}]`);
const expression = fc.oneof(
  item,
  arrayOf(fc.oneof(item, item, chosen(arrayOf(item)), fc.constant('className'))),
);

function run(code) {
  const render = runModule(code).default;
  return Array.from({ length: 16 }, (_, bits) => {
    const order = [];
    const holds = (n) => Boolean(bits & (1 << n));
    const { className } = render(
      (n) => (order.push(n), holds(n)),
      'py-2',
      ...[0, 1, 2, 3].map(holds),
    );
    return { classes: className.split(' ').sort(), order };
  });
}

test.each([
  ['oxc', transformOxc, 600],
  ['Babel', transformSourceCode, 100],
])(
  'under %s, any sz gives the classes and runs the conditions that its source does',
  (_, compile, numRuns) => {
    const property = fc.property(expression, (sz) => {
      const source = `export default (c, className, v0, v1, v2, v3) => <p sz={${sz}} />;`;
      const { code, classes, diagnostics } = compile(source);
      expect(diagnostics).toEqual([]);
      const compiled = run(code);
      expect(compiled).toEqual(run(source));
      const unseen = compiled.flatMap((each) => each.classes).filter((name) => !classes.has(name));
      expect(unseen.filter((name) => name && name !== 'py-2')).toEqual([]);
    });
    fc.assert(property, { seed: 20261221, numRuns });
  },
);
