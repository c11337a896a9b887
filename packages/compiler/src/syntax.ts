// What sibling packages need to read source as the compiler does. It is not a published entry.
export type { ClassUse } from './api';
export { attributeExpression, attributeName, attributeText } from './emit/attribute';
export { classExpression, guardCode } from './emit/class-expression';
export { wellKnownName } from './evaluate/call';
export { reading, type Evaluation } from './evaluate/context';
export { evaluate } from './evaluate/evaluate';
export { RUNTIME_ENTRY } from './evaluate/imports';
export { narrow } from './evaluate/narrow';
export type { Code, Selector } from './evaluate/test';
export { dataOf, isNothing, leavesOf, literal, type Value } from './evaluate/value';
export { flavorOfImportSource, JSX_FLAVORS, type JsxFlavor } from './jsx-flavor';
export { resolveConflicts } from './lower/conflicts';
export type { Lowering, Report } from './lower/lowering';
export { rewrittenFrom } from './emit/splice';
export { Result } from './result';
export { distribute } from './lower/distribute';
export { lowerLayers } from './lower/layers';
export { append, hasDynamic, somePiece, type ChoicePiece, type Piece } from './lower/piece';
export {
  annotationOf,
  isFunction,
  isWrapper,
  returnTypeOf,
  typeArgumentsOf,
  unwrap,
  writtenKey,
  type Ast,
  type FunctionNode,
  type Node,
} from './parse/ast';
export { parseWithBabel } from './parse/babel';
export { exceedsBytes, parseWithinLimits } from './parse/limits';
export { parseWithOxc } from './parse/oxc';
export { languageOf, type Parsed } from './parse/parsed';
export { inPlace, startLowering, type Compilation } from './sites/compilation';
export { mayHoldSz } from './sites/find';
export { alternativesOf, isStringType, memberType } from './source/declared-type';
export { createModule, identifiersNamed, placeOf, type Module } from './source/module';
export { childrenOf, pathsAt, type Path } from './source/path';
export { bindingsIn, findBinding, ownStatements, referencesTo, type Binding } from './source/scope';
export { statementsIn } from './source/statements';
