import { createImporter, createModule, languageOf, parseWithEither } from '@csszyx/compiler/syntax';
import type { MigrateOptions, MigrateResult } from '../api';
import { lexiconOf } from '../classes/lexicon';
import { layOut } from '../print/layout';
import { chooseRewrites } from './plan/choose';
import type { Replacement, Rewrite } from './plan/rewrite';
import { findSites, type Site } from './read/find-sites';
import { termsIn } from './read/term';
import { createLocator, reportOn, unknownClassesOf } from './report';
import type { Script } from './script';
import { applyEdits, Editor, surroundingsOf, type Edit } from './write/editor';
import { styleOf } from './write/file-style';
import { Imports } from './write/imports';
import type { FilePen } from './write/pen';
import { todoComment } from './write/todo-comment';

/** The terms whose rewrite is more than one literal for another. */
const MOVED = new Set(['list', 'flags', 'concat', 'wrapper']);

export function failed(source: string, message: string, offset: number): MigrateResult {
  const none = { found: 0, converted: 0 };
  return {
    code: source,
    changes: [],
    attributes: none,
    classes: none,
    skipped: [],
    unknownClasses: [],
    keptMerges: 0,
    failure: { message, ...createLocator(source)(offset) },
  };
}

/** Rewrites the Tailwind classes of a JavaScript or TypeScript file as sz. */
export function migrateSource(
  source: string,
  filename: string,
  options: MigrateOptions,
): MigrateResult {
  try {
    return migrate(source, filename, options);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return failed(source, 'The code is nested too deeply to be read.', 0);
  }
}

function migrate(source: string, filename: string, options: MigrateOptions): MigrateResult {
  const file = { filename, source };
  const parsed = parseWithEither(file);
  if (parsed.kind === 'failure') return failed(source, parsed.finding.message, parsed.span.start);
  const module = createModule(file, parsed.program);
  const importModule = createImporter(options);
  const script: Script = {
    module,
    source,
    options,
    lexicon: lexiconOf(options.system),
    evaluation: { importModule, known: new Map() },
    isTyped: languageOf(filename) !== 'jsx',
  };
  const sites = findSites(module, importModule);
  const chosen = chooseRewrites(sites, script);
  const edits = sites.length > 0 ? editsOf(sites, chosen, script) : [];
  const output = applyEdits(source, edits);
  // Proofs have a variable for each of the user's expressions, so they do not show that one was moved well.
  const movesCode = [...chosen.keys()].some(({ term }) =>
    termsIn(term).some(({ kind }) => MOVED.has(kind)),
  );
  if (movesCode && parseWithEither({ filename, source: output.code }).kind === 'failure') {
    return { code: source, changes: [], ...reportOn(sites, new Map(), script) };
  }
  return { ...output, ...reportOn(sites, chosen, script) };
}

function todoComments(sites: readonly Site[], script: Script, eol: string): Replacement[] {
  const { source, options } = script;
  if (!options.injectTodos && !source.includes('@sz-todo')) return [];
  const elements = new Set<unknown>();
  return sites.flatMap((site) => {
    if (site.kind !== 'attribute' || elements.has(site.element.node)) return [];
    elements.add(site.element.node);
    const classes = unknownClassesOf(site, script);
    if (classes.length > 0 && !options.injectTodos) return [];
    const edit = todoComment(site.element, classes, { source, eol });
    return edit ? { ...edit, write: () => edit.text } : [];
  });
}

function editsOf(
  sites: readonly Site[],
  chosen: ReadonlyMap<Site, Rewrite>,
  script: Script,
): Edit[] {
  const { source, module } = script;
  const style = styleOf(module);
  const editor = new Editor(source);
  const imports = new Imports(module, style);
  const pen: FilePen = {
    kind: 'file',
    quote: style.quote,
    source,
    copy: (span) => editor.copy(span),
    use: (name) => imports.use(name),
    drop: (identifier) => imports.drop(identifier),
  };
  const replacements = [...chosen.values()]
    .flatMap((rewrite) => rewrite.replacements)
    .concat(todoComments(sites, script, style.eol))
    .sort((a, b) => b.start - a.start || a.end - b.end);
  for (const { start, end, write } of replacements) {
    const text = layOut(write(pen), style, surroundingsOf(source, { start, end }));
    editor.replace({ start, end, text });
  }
  return [...imports.edits(), ...editor.finish()].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  );
}
