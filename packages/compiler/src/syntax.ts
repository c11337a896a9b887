// What sibling packages need to read source as the compiler does. It is not a published entry.
export type { ClassUse } from './api';
export { compile, type FrontEnd } from './compile';
export { attributeExpression, attributeName, attributeText } from './emit/attribute';
export { classExpression, guardCode } from './emit/class-expression';
export { replace, source, type Edit } from './emit/code';
export { helpersIn } from './emit/imports';
export { sortEdits, type Rewritten } from './emit/rewrite';
export { bindSelectors } from './emit/selectors';
export { splice } from './emit/splice';
export { wellKnownName } from './evaluate/call';
export { reading, select, type Evaluation } from './evaluate/context';
export { evaluate } from './evaluate/evaluate';
export { RUNTIME_ENTRY } from './evaluate/imports';
export { narrow } from './evaluate/narrow';
export { assumed, quote, type Code, type Selector } from './evaluate/test';
export { dataOf, isNothing, leavesOf, literal, mapLeaves, type Value } from './evaluate/value';
export { flavorOfImportSource, JSX_FLAVORS, type JsxFlavor } from './jsx-flavor';
export { resolveConflicts } from './lower/conflicts';
export type { Report } from './lower/lowering';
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
export { parseWithEither } from './parse/either';
export { exceedsBytes, NESTING_TOO_DEEP, parseWithinLimits, tooLarge } from './parse/limits';
export { parseWithOxc } from './parse/oxc';
export { languageOf, syntaxError, type Parsed } from './parse/parsed';
export { classList, concatenation, type TextParts } from './sites/class-list';
export { inPlace, startLowering, withinLimits, type Compilation } from './sites/compilation';
export {
  handWrittenPieces,
  lowerElement,
  styledProps,
  type ChangingClasses,
  type ClassSource,
} from './sites/element-classes';
export { mayHoldSz } from './sites/find';
export {
  helperOf,
  joinedList,
  receiverOf,
  type Dialect,
  type Helper,
} from './source/class-helpers';
export { alternativesOf, isStringType, memberType } from './source/declared-type';
export type { MarkupBlock } from './source/markup';
export { createModule, identifiersNamed, placeOf, wordsNamed, type Module } from './source/module';
export {
  createImporter,
  HELPER_PACKAGE,
  importOf,
  originOf,
  originOfImport,
  type Importer,
  type Origin,
  type Scope,
} from './source/origin';
export { childrenOf, pathsAt, type Path } from './source/path';
export { bindingsIn, findBinding, ownStatements, referencesTo, type Binding } from './source/scope';
export { statementsIn } from './source/statements';
export { writesTo } from './source/writes';
export { OXC } from './transform-oxc';
