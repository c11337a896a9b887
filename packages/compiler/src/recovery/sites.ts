import type { Ast } from '../parse/ast';
import { withinLimits, type Compilation } from '../sites/compilation';
import { placeOf, type Module } from '../source/module';
import { pathsAt, type Path } from '../source/path';
import { compileRecoverAttribute } from './attribute';
import { stampDocuments, stampStatement, type BuildStamp } from './document';
import type { TokenData } from './manifest';

const RECOVER = /\bszRecover\b/g;
const DOCUMENT_TAG = /(?<=<)(?:html|head|body)\b/g;
const READS_BUILD =
  /\b(?:startHydration|verifyMangleChecksum|verifyRecoveryToken|recoverSubtrees)\b/g;
const IMPORTS_RUNTIME = /\b(?:from|import|require)[\s(]*['"](?:csszyx|@csszyx\/runtime)['"]/;

/** A quick look at the text. A file that fails it has no `szRecover`, and no hydration call. */
export function mayUseRecovery(source: string): boolean {
  return source.includes('szRecover') || source.search(READS_BUILD) >= 0;
}

/** What one file has to do with hydration recovery. */
export interface Recovery {
  readonly tokens: Map<string, TokenData>;
  readonly usesHydration: boolean;
  readonly rendersDocument: boolean;
  /** To go before the file's own. */
  readonly statement: string;
}

export function compileRecovery(compilation: Compilation, build: BuildStamp | undefined): Recovery {
  const { module, edits } = compilation;
  const { source } = module.file;
  const tokens = new Map<string, TokenData>();
  for (const { node, parent } of source.includes('szRecover') ? find(module, RECOVER) : []) {
    if (node.type !== 'JSXIdentifier' || node.name !== 'szRecover') continue;
    if (parent?.node.type !== 'JSXAttribute') continue;
    const attribute = { node: parent.node, parent: parent.parent };
    withinLimits(compilation, placeOf(module, node), () =>
      compileRecoverAttribute(compilation, attribute, tokens),
    );
  }

  const elements = source.includes('<html') ? documentElements(module) : [];
  if (build) edits.push(...stampDocuments(elements, build));
  const usesHydration =
    source.includes('csszyx') &&
    IMPORTS_RUNTIME.test(source) &&
    find(module, READS_BUILD).some(({ node }) => node.type === 'Identifier');
  const statement = build && usesHydration ? stampStatement(build) : '';
  return { tokens, usesHydration, rendersDocument: elements.length > 0, statement };
}

function find(module: Module, pattern: RegExp): Path[] {
  const offsets = Array.from(module.file.source.matchAll(pattern), ({ index }) => index);
  return pathsAt(module.root, offsets);
}

function documentElements(module: Module): Ast.JSXElement[] {
  return find(module, DOCUMENT_TAG).flatMap(({ node, parent }) => {
    const element = parent?.parent?.node;
    return node.type === 'JSXIdentifier' && element?.type === 'JSXElement' ? [element] : [];
  });
}
