import { createImporter, createModule, languageOf, parseWithEither } from '@csszyx/compiler/syntax';
import type { MigrateOptions, MigrateResult, Migration } from '../api';
import { lexiconOf } from '../classes/lexicon';
import { Draft } from '../edit/draft';
import { surroundingsOf } from '../edit/edits';
import { styleOf } from '../edit/file-style';
import { Imports } from '../edit/imports';
import { failed, withinStack } from '../edit/left-whole';
import { todoComment } from '../edit/todo-comment';
import { layOut } from '../print/layout';
import { chooseRewrites } from './plan/choose';
import type { Replacement } from './plan/rewrite';
import { findSites, type Site } from './read/find-sites';
import { termsIn } from './read/term';
import { reportOn, unknownClassesOf, type Outcome } from './report';
import type { Script } from './script';
import type { FilePen } from './write/pen';

/** The terms whose rewrite is more than one literal for another. */
const MOVED = new Set(['list', 'flags', 'concat', 'wrapper']);

/** Rewrites the Tailwind classes of a JavaScript or TypeScript file as sz. */
export const migrateSource: Migration = (source, filename, options) =>
  withinStack(source, () => migrate(source, filename, options));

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
  const draft = new Draft(source);
  reportOn(draft, { sites, chosen, script });
  if (sites.length > 0) write(draft, { sites, chosen, script });
  const result = draft.finish();
  // Proofs have a variable for each of the user's expressions, so they do not show that one was moved well.
  const movesCode = [...chosen.keys()].some(({ term }) =>
    termsIn(term).some(({ kind }) => MOVED.has(kind)),
  );
  if (!movesCode || parseWithEither({ filename, source: result.code }).kind !== 'failure') {
    return result;
  }
  const whole = new Draft(source);
  reportOn(whole, { sites, chosen: new Map(), script });
  return whole.finish();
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

function write(draft: Draft, { sites, chosen, script }: Outcome): void {
  const { source, module } = script;
  const style = styleOf(module);
  const imports = new Imports(module, style);
  const pen: FilePen = {
    kind: 'file',
    quote: style.quote,
    source,
    copy: (span) => draft.textOf(span),
    use: (name) => imports.use(name),
    drop: (identifier) => imports.drop(identifier),
  };
  // From the end of the file to its start, so that a site can copy those inside it.
  const replacements = [...chosen.values()]
    .flatMap((rewrite) => rewrite.replacements)
    .concat(todoComments(sites, script, style.eol))
    .sort((a, b) => b.start - a.start || a.end - b.end);
  for (const each of replacements) {
    draft.replace(each, layOut(each.write(pen), style, surroundingsOf(source, each)));
  }
  for (const edit of imports.edits()) draft.replace(edit, edit.text);
}
