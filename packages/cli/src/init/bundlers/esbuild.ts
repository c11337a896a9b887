import { Visitor, type Node, type ObjectExpression, type Program } from 'oxc-parser';
import { Failure } from '../../failure';
import type { Bundler } from '../bundler';
import { isNamed } from '../config-object';
import { listedPlugin } from './plugin-lists';

/** esbuild has no config file, only a script that calls it. */
export const esbuild: Bundler = {
  name: 'esbuild',
  config: 'esbuild.config',
  package: 'esbuild',
  plugin: {
    ...listedPlugin('esbuild', { findConfig: optionsOfCall, isFlat: true }),
    instructions: `import csszyx from 'csszyx/esbuild';

await esbuild.build({ plugins: [csszyx() /* , your other plugins */] });`,
  },
};

function optionsOfCall(program: Program): ObjectExpression {
  const given: (Node | undefined)[] = [];
  new Visitor({
    CallExpression({ callee, arguments: [first] }) {
      const name = callee.type === 'MemberExpression' ? callee.property : callee;
      if (first && (isNamed(name, 'build') || isNamed(name, 'context'))) given.push(first);
    },
  }).visit(program);
  const [options] = given;
  if (given.length === 1 && options?.type === 'ObjectExpression') return options;
  throw new Failure('It does not call `build` or `context` once, with a plain object.');
}
