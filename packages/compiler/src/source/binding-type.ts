import { annotationOf, isFunction, typeArgumentsOf, writtenKey, type Node } from '../parse/ast';
import { typeNameOf, type DeclaredType } from './declared-type';
import { astroPropsType, typeGivenTo } from './markup';
import type { Path } from './path';
import type { Binding } from './scope';

/** The type that a binding is annotated with, or that a framework's generics give it. */
export function declaredTypeOf({ module, declaration, steps }: Binding): DeclaredType | undefined {
  if (!steps) return undefined;
  const { node } = declaration;
  const declared = node.type === 'VariableDeclarator' ? node.id : node;
  const call = node.type === 'VariableDeclarator' ? node.init : undefined;
  const annotation =
    annotationOf(declared.type === 'AssignmentPattern' ? declared.left : declared) ??
    propsType(declaration) ??
    typeGivenTo(/^(defineProps|\$state)$/, call) ??
    astroPropsType(call);
  if (annotation) return { module, annotation, steps };
  // const [size] = useState<Size>(…)
  const [state] = call && calleeName(call) === 'useState' ? typeArgumentsOf(call) : [];
  return state && steps[0] === '0'
    ? { module, annotation: state, steps: steps.slice(1) }
    : undefined;
}

/** The `Props` of `const A: FC<Props> = (props) => …`, `forwardRef<E, Props>(…)` and `memo<Props>(…)`. */
function propsType({ node, parent: component }: Path): Node | undefined {
  const outer = component?.parent?.node;
  if (!outer || !isFunction(component.node) || component.node.params[0] !== node) return undefined;
  if (outer.type === 'VariableDeclarator') {
    const type = annotationOf(outer.id);
    return type && /^(FC|FunctionComponent)$/.test(typeNameOf(type) ?? '')
      ? typeArgumentsOf(type)[0]
      : undefined;
  }
  const name = calleeName(outer);
  return name === 'forwardRef' || name === 'memo'
    ? typeArgumentsOf(outer)[name === 'memo' ? 0 : 1]
    : undefined;
}

function calleeName(call: Node): string | undefined {
  if (call.type !== 'CallExpression') return undefined;
  const { callee } = call;
  return writtenKey(callee.type === 'MemberExpression' ? callee.property : callee, false);
}
