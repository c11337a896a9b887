// What sibling packages need to read source as the compiler does. It is not a published entry.
export { attributeExpression, attributeName, attributeText } from './emit/attribute';
export { reading, type Evaluation } from './evaluate/context';
export { evaluate } from './evaluate/evaluate';
export { RUNTIME_ENTRY } from './evaluate/imports';
export { narrow } from './evaluate/narrow';
export { isNothing, leavesOf } from './evaluate/value';
export {
  annotationOf,
  isFunction,
  typeArgumentsOf,
  unwrap,
  writtenKey,
  type Ast,
  type FunctionNode,
  type Node,
} from './parse/ast';
export { parseWithBabel } from './parse/babel';
export { parseWithinLimits } from './parse/limits';
export { parseWithOxc } from './parse/oxc';
export { languageOf, type Parsed } from './parse/parsed';
export { isStringType } from './source/declared-type';
export { createModule, identifiersNamed, type Module } from './source/module';
export { childrenOf, pathsAt, type Path } from './source/path';
export { findBinding, ownStatements, referencesTo, type Binding } from './source/scope';
export { statementsIn } from './source/statements';
