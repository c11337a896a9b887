import type * as Babel from '@babel/core';
import type { Span } from '@csszyx/core';
import type { FileAnswer } from './answer';

export type BabelApi = typeof Babel & Babel.ConfigAPI;
type Expression = Babel.types.Expression;

const HOLE = '__twHole';

function keyOf({ start, end }: Span | Babel.Node): string {
  return `${start}-${end}`;
}

function parseExpression(
  { template, types }: BabelApi,
  { text, holes }: { text: string; holes: Record<string, Expression> },
  { loc }: Babel.Node,
): Expression {
  // It may hold `await` or `yield`.
  const wrapper = template.expression(`async function* () { return ${text}; }`, {
    placeholderPattern: false,
    placeholderWhitelist: new Set(Object.keys(holes)),
  })(holes) as Babel.types.FunctionExpression;
  // Metro's map of functions fails on one that has no place in the source.
  types.traverseFast(wrapper, (node) => void (node.loc ??= loc));
  return (wrapper.body.body[0] as Babel.types.ReturnStatement).argument as Expression;
}

/** Writes the worker's answer into Babel's own tree, whose nodes keep their source positions. */
export function apply(
  api: BabelApi,
  program: Babel.NodePath<Babel.types.Program>,
  { replacements, imports }: FileAnswer,
): void {
  const { template, types } = api;
  const pending = new Map(replacements.map((each) => [keyOf(each), each]));
  const expressions = new Map<string, Expression>();
  const missing = (): Error =>
    new Error(
      'csszyx: the syntax tree does not match the text of this file, so its tw() calls cannot ' +
        'be compiled. Run `csszyx/native/babel` in the first Babel pass over the file.',
    );

  program.traverse({
    // On exit, a call inside another's condition has been replaced already.
    Expression: {
      exit(path) {
        const key = keyOf(path.node);
        const replacement = path.isCallExpression() ? pending.get(key) : undefined;
        if (replacement) {
          pending.delete(key);
          const holes: Record<string, Expression> = {};
          const text = replacement.code.map((part, at) => {
            if (typeof part === 'string') return part;
            const expression = expressions.get(keyOf(part));
            if (!expression) throw missing();
            holes[HOLE + at] = types.cloneNode(expression);
            return HOLE + at;
          });
          path.replaceWith(parseExpression(api, { text: text.join(''), holes }, path.node));
        }
        expressions.set(key, path.node);
      },
    },
  });
  if (pending.size > 0) throw missing();
  program.node.body.unshift(...template.statements.ast(imports));
  // Other plugins drop the imports and constants that the scope knows no use of.
  program.scope.crawl();
}
