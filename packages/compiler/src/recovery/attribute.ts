import { attributeExpression, attributeText } from '../emit/attribute';
import { replace } from '../emit/code';
import { evaluate } from '../evaluate/evaluate';
import type { Ast, Node } from '../parse/ast';
import { inPlace, type Compilation } from '../sites/compilation';
import { placeOf, textOf } from '../source/module';
import type { Path } from '../source/path';
import type { TokenData } from './manifest';
import { isValidRecoveryMode, TOKEN_ATTRIBUTE, tokenAt, withSlashes } from './token';

/** `szRecover="csr"` → `data-sz-recovery-token="a94f1c2e8b3d"`. Adds the token to `tokens`. */
export function compileRecoverAttribute(
  compilation: Compilation,
  path: Path<Ast.JSXAttribute>,
  tokens: Map<string, TokenData>,
): void {
  const { module, report, edits } = compilation;
  const { node } = path;
  const mode = modeOf(compilation, path);
  if (!isValidRecoveryMode(mode)) {
    const finding = {
      code: 'invalid-recovery-mode',
      message: '`szRecover` must be "csr" or "dev-only", and known to the build.',
      help: 'Write `szRecover="csr"`, or `szRecover="dev-only"` to recover in development only.',
    } as const;
    report.findings.push({ finding, place: placeOf(module, node.value ?? node) });
    edits.push(replace(node, []));
    return;
  }
  const component = componentAround(path);
  const filePath = withSlashes(module.file.filename);
  const tag = textOf(placeOf(module, (path.parent?.node as Ast.JSXOpeningElement).name));
  // Counted, where a line number would change with any edit above it.
  const tokenOf = (count: number): string => tokenAt({ mode, component, filePath }, [tag, count]);
  let count = 0;
  while (tokens.has(tokenOf(count))) count++;
  tokens.set(tokenOf(count), { mode, component, path: filePath });
  edits.push(replace(node, [`${TOKEN_ATTRIBUTE}="${tokenOf(count)}"`]));
}

function modeOf(compilation: Compilation, path: Path<Ast.JSXAttribute>): unknown {
  const expression = attributeExpression(path.node);
  const text = attributeText(path.node, compilation.module);
  if (text !== undefined || !expression) return text;
  const value = evaluate(expression, inPlace(compilation, path));
  return value.kind === 'literal' ? value.value : undefined;
}

/** The nearest name with a capital, as components have, or else the outermost. */
function componentAround(path: Path): string {
  let outermost = 'default';
  for (let at = path.parent; at; at = at.parent) {
    const name = declaredName(at.node);
    if (name && /^\p{Lu}/u.test(name)) return name;
    outermost = name ?? outermost;
  }
  return outermost;
}

function declaredName(node: Node): string | undefined {
  const id = 'id' in node ? node.id : undefined;
  return id?.type === 'Identifier' ? id.name : undefined;
}
