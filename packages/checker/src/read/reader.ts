import type { TransformSourceCodeOptions } from '@csszyx/compiler';
import {
  createImporter,
  createModule,
  NESTING_TOO_DEEP,
  pathsAt,
  type Parsed,
} from '@csszyx/compiler/syntax';
import type { Finding, SourceFile, Span } from '@csszyx/core';
import { TemplateTree, type Template, type TemplateProblem } from '@csszyx/templates';
import { escapeRegExp } from '../escape-regexp';
import { scanStylesheet } from '../project/scan-stylesheet';
import { classListOf } from './class-list';
import { applySites, type Stylesheet } from './css';
import { createHelpers, type Helpers } from './helpers';
import { isReadElsewhere } from './other-readers';
import type { ClassList, ReadOptions } from './reading';
import type { Script } from './script';
import { sitesIn, type Site } from './sites';
import { encodedAttributeAt, isClassAttribute, markupSites, type Markup } from './template';

// Variables that each use the one before them twice would take exponential time.
const MAX_STEPS = 200_000;

const TOO_INTRICATE: Finding = {
  ...NESTING_TOO_DEEP,
  message: 'These classes come through too many variables or levels to be followed.',
};

/** The word `class`, but not as JavaScript's keyword. */
const MENTIONS_CLASS = /class(?![ \t]+[\w${])/i;

/** Gathers what the parts of one file give. */
export class Reader {
  readonly lists: ClassList[] = [];
  readonly problems: TemplateProblem[] = [];
  readonly ownClasses = new Set<string>();
  readonly dependencies = new Set<string>();
  readonly attributes: readonly string[];
  readonly compilerOptions: TransformSourceCodeOptions;
  readonly #helpers: Helpers;
  #script: Script | undefined;

  constructor(
    readonly file: SourceFile,
    options: ReadOptions,
  ) {
    const { theme, diagnostics, jsx } = options;
    this.attributes = options.classAttributes?.attributes ?? [];
    this.#helpers = createHelpers(options);
    const loadModule: ReadOptions['loadModule'] = (specifier, importer) => {
      const imported = options.loadModule?.(specifier, importer);
      if (imported) this.dependencies.add(imported.filename);
      return imported;
    };
    this.compilerOptions = { theme, diagnostics, jsx, loadModule };
  }

  /** A quick look at some code. What fails it is not parsed. */
  mayHoldClasses(code: string): boolean {
    return (
      MENTIONS_CLASS.test(code) ||
      this.#helpers.mention.test(code) ||
      this.attributes.some((name) => new RegExp(`${escapeRegExp(name)}\\s*=`).test(code))
    );
  }

  report(finding: Finding, { start, end }: Span): void {
    this.problems.push({ finding, start, end });
  }

  isReadElsewhere(offset: number): boolean {
    const script = this.#script;
    const [path] = script ? pathsAt(script.module.root, [offset]) : [];
    const entry = path?.parent;
    return !!script && entry?.node.type === 'Property' && isReadElsewhere(entry, script);
  }

  readSites(sites: readonly Site[], script?: Script): void {
    for (const site of sites) {
      if (script) script.steps = MAX_STEPS;
      try {
        const list = classListOf(site.kind, site.read(), this.file.source);
        if (list.tokens.length > 0 || list.fragments.length > 0) this.lists.push(list);
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        this.report(TOO_INTRICATE, site);
      }
    }
  }

  readProgram(parsed: Parsed, markup?: Markup): void {
    if (parsed.kind === 'failure') return this.report(parsed.finding, parsed.span);
    const script: Script = {
      module: createModule(this.file, parsed.program),
      importModule: createImporter(this.compilerOptions),
      helpers: this.#helpers,
      attributes: this.attributes,
      attributeAt: (offset) => markup && encodedAttributeAt(markup.tree, offset),
      hasMarkup: markup !== undefined && !markup.isTagged,
      readCalls: new Set(),
      steps: MAX_STEPS,
    };
    this.#script ??= script;
    this.readSites([...(markup ? markupSites(script, markup) : []), ...sitesIn(script)], script);
  }

  readTemplate(template: Template, { isTagged = false } = {}): void {
    const isRead = (name: string): boolean =>
      isClassAttribute(name) || this.attributes.includes(name);
    const tree = new TemplateTree(this.file.source, template, isRead);
    this.readProgram(tree.parse(), { tree, isTagged });
    for (const problem of tree.problems) this.problems.push(problem);
  }

  readStylesheet(stylesheet: Stylesheet): void {
    this.readSites(applySites(this.file.source, stylesheet));
    this.addStyle(this.file.source.slice(stylesheet.start, stylesheet.end), stylesheet.isIndented);
  }

  addStyle(css: string, isIndented = false): void {
    const braced = isIndented ? css.replace(/$/gm, '\n{}') : css;
    for (const name of scanStylesheet(braced).classes) this.ownClasses.add(name);
  }
}
