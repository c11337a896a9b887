import type { TransformSourceCodeOptions, TransformSourceCodeResult } from '@csszyx/compiler';
import { Result, tooLarge, type Report, type Rewritten } from '@csszyx/compiler/syntax';
import type { Finding, Place, SourceFile, Span } from '@csszyx/core';
import { MagicString } from 'magic-string';
import { sourceOffset, type Attribute } from '../attributes';
import { mayHoldSzAttribute } from '../file-kinds';
import { addClasses, classesIn } from './add-classes';
import { escapeAttribute } from './escape';
import { withSpaceBefore } from './lines';
import { lowerText, type LoweredText } from './lower-text';
import { scanPage } from './scan-page';
import type { StartTag } from '../scan-html';

export type HtmlCompiler = (source: string, filename: string) => TransformSourceCodeResult;

/** The work on one page. */
interface Compilation {
  readonly file: SourceFile;
  readonly draft: MagicString;
  readonly report: Report;
  readonly rawClassNames: Set<string>;
  readonly reach: { renameable: string[]; shared: string[]; ownText: Span[] };
  readonly mangleMap: Readonly<Record<string, string>>;
  lower(text: string): LoweredText;
}

const CONDITIONAL: Finding = {
  code: 'invalid-value',
  message:
    'Template syntax among the attributes may leave out this `sz`, or the `class` that it joins.',
  help: 'Render the template first, or put the condition inside `class`.',
};

/**
 * Does to a page's text what the browser script does to its elements: each `sz` goes, even a bad
 * one, and its classes join `class` with no merging. A text that pages share is lowered once.
 */
export function createHtmlCompiler(options: TransformSourceCodeOptions = {}): HtmlCompiler {
  const lowered = new Map<string, LoweredText>();
  function lower(text: string): LoweredText {
    const result = lowered.get(text) ?? lowerText(text, options.theme ?? {});
    lowered.set(text, result);
    return result;
  }

  return (source, filename) => {
    const file = { filename, source };
    const draft = new MagicString(source);
    const report: Report = { uses: [], findings: [], themeVariables: [] };
    const rawClassNames = new Set<string>();
    const reach = { renameable: [], shared: [], ownText: [], exposed: new Set<string>() };
    const { mangleMap = {} } = options;
    const tags = mayHoldSzAttribute(source) ? scanPage(source).tags.filter(hasSz) : [];
    const excess = tags[0] && tooLarge(source);
    if (excess) {
      const help = 'Split it, or move embedded data into files of its own.';
      report.findings.push({ finding: { ...excess, help }, place: { file, start: 0, end: 0 } });
    } else {
      const compilation = { file, draft, report, rawClassNames, reach, mangleMap, lower };
      for (const tag of tags) compileTag(compilation, tag);
    }
    const output = {
      report,
      rawClassNames,
      helpers: new Set<string>(),
      dependencies: new Set<string>(),
      rewritten: draft.hasChanged() ? rewrittenFrom(draft, file) : undefined,
      reach: options.mangleMap && reach,
    };
    return new Result(file, output, options);
  };
}

function rewrittenFrom(draft: MagicString, { filename, source }: SourceFile): Rewritten {
  return {
    code: draft.toString(),
    createMap() {
      const { version, names, mappings } = draft.generateMap({ hires: 'boundary' });
      return { version, sources: [filename], sourcesContent: [source], names, mappings };
    },
  };
}

function hasSz({ attributes }: StartTag): boolean {
  return attributes.some(({ name }) => name === 'sz');
}

function compileTag(compilation: Compilation, tag: StartTag): void {
  const { file, draft, report } = compilation;
  const all = tag.attributes.filter(({ name }) => name === 'sz');
  const target = tag.attributes.find(({ name }) => name === 'class');
  for (const name of classesIn(target?.value ?? '')) compilation.rawClassNames.add(name);

  for (const attribute of all) {
    // Of a repeated attribute the first counts, unless a template chooses between them.
    const counts = attribute === all[0] || isInBlock(tag, attribute);
    const classes = counts ? classesOf(compilation, tag, attribute) : [];
    // An `@` is Razor's only in its own kinds of file.
    const original = `${file.source.slice(attribute.start, attribute.end)}@`;
    if (classes.length > 0 && !target) {
      const quote = attribute.quote || '"';
      const value = escapeAttribute(classes.join(' '), quote, original);
      draft.update(attribute.start, attribute.end, `class=${quote}${value}${quote}`);
      continue;
    }
    const gap = withSpaceBefore(file.source, attribute);
    // In `<path d=M0 sz="…"/>` the slash would join the value before it.
    draft.update(gap.start, gap.end, /^\/./.test(file.source.slice(gap.end, tag.end)) ? ' ' : '');
    if (!target || classes.length === 0) continue;
    if (isInBlock(tag, attribute) || isInBlock(tag, target)) {
      const { start, end } = attribute;
      report.findings.push({ finding: CONDITIONAL, place: { file, start, end } });
    } else addClasses(draft, target, { classes, original });
  }
}

/** Whether an attribute stands between `{% if a %}` and its end, or the like. */
function isInBlock({ islands }: StartTag, { start }: Attribute): boolean {
  const count = (role: string): number =>
    islands.filter((island) => island.start < start && island.role === role).length;
  return count('open') > count('close');
}

/** Reports an attribute's classes and faults at their places, and gives the names to write. */
function classesOf(compilation: Compilation, tag: StartTag, attribute: Attribute): string[] {
  const { file, report, reach, mangleMap } = compilation;
  const { uses, findings, shift } = compilation.lower(attribute.value);
  const inFile = (offset: number): number => sourceOffset(file.source, attribute, offset - shift);
  const placeOf = ({ start, end }: Span): Place => ({
    file,
    start: inFile(start),
    end: inFile(end),
  });

  for (const { finding, place } of findings)
    report.findings.push({ finding, place: placeOf(place) });
  for (const use of uses) {
    const { className, keys, value } = use;
    // Places are read only for a class that is at fault.
    report.uses.push({
      className,
      keys,
      value,
      get keyPlaces() {
        return use.keyPlaces.map(placeOf);
      },
      get valuePlace() {
        return placeOf(use.valuePlace);
      },
    });
  }
  const classes = [...new Set(uses.map(({ className }) => className))];
  reach.ownText.push({ start: attribute.start, end: attribute.end });
  // A custom element's code may read its classes.
  const isRenameable = !tag.name.includes('-');
  (isRenameable ? reach.renameable : reach.shared).push(...classes);
  return classes.map(
    (name) => (isRenameable && Object.hasOwn(mangleMap, name) && mangleMap[name]) || name,
  );
}
