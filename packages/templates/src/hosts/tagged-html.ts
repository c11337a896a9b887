// Markup in `html` tagged templates, inside ordinary scripts: lit, htm, Yeti and their like.
import {
  createModule,
  languageOf,
  parseWithEither,
  pathsAt,
  quote,
  writtenKey,
  type Ast,
  type Module,
} from '@csszyx/compiler/syntax';
import type { SourceFile } from '@csszyx/core';
import { decodeHTMLAttribute } from 'entities/decode';
import { mayHaveHtmlTag } from '../file-kinds';
import type { Host, Writer } from '../host';
import { isPlainText } from '../markup/braces';
import { emptyTemplate } from '../markup/draft';
import { importedNames } from '../markup/imported-names';
import { withRawObjectText } from '../markup/static-sz';
import { cook, readLiteral } from '../markup/template-literal';
import type { Template, TemplateAttribute } from '../template';
import { readDirectives } from './lit-directives';

interface Dialect {
  /** Matches a file that imports it. */
  readonly imported: RegExp;
  /** htm hands on an attribute's text as it is written. */
  readonly decode: (text: string) => string;
  readonly write: Partial<Writer>;
}

const asWritten = (text: string): string => text;
const spread: Writer['spread'] = (code) => ['...${', ...code, '}'];

/** The first that fits a file is taken. */
const DIALECTS: readonly Dialect[] = [
  {
    imported: /['"](lit|lit-html|lit-element)(\/[\w./-]+)?['"]/,
    decode: decodeHTMLAttribute,
    write: { hasTextStyle: true },
  },
  { imported: /['"](htm\/)?preact(\/[\w./-]+)?['"]/, decode: asWritten, write: { spread } },
  {
    imported: /['"](htm\/)?react(-dom)?(\/[\w./-]+)?['"]/,
    decode: asWritten,
    write: { spread, classAttribute: 'className' },
  },
  { imported: /['"](htm|yeti-js)['"/]/, decode: asWritten, write: { hasTextStyle: true } },
];

/** Writes what all of them but React can read. */
const ANY_DIALECT: Dialect = {
  imported: /^/,
  decode: decodeHTMLAttribute,
  write: { hasTextStyle: true },
};

const TAG_NAME = /^(html|svg|mathml)$/;

/** The host of a script's tagged templates, by what the script imports. */
export function taggedHost(source: string): Host {
  const dialect = dialectOf(source);
  return {
    isInScript: true,
    read: (file) => read(file, dialect),
    write: {
      text: (name, text) => `${name}="${isPlainText(text) ? text : `\${${quote(text)}}`}"`,
      code: (name, code) => [`${name}="\${`, ...code, '}"'],
      ...dialect.write,
    },
  };
}

/** Reads a script's tagged templates, with or without `sz`. Nothing if it cannot have one. */
export function scanTaggedHtml(file: SourceFile): Template | undefined {
  return mayHaveHtmlTag(file.source) ? read(file, dialectOf(file.source)) : undefined;
}

function dialectOf(source: string): Dialect {
  return DIALECTS.find(({ imported }) => imported.test(source)) ?? ANY_DIALECT;
}

function read(file: SourceFile, dialect: Dialect): Template {
  const { source, filename } = file;
  const parsed = parseWithEither(file);
  const template = emptyTemplate();
  template.scripts.push({ start: 0, end: source.length, language: languageOf(filename), parsed });
  if (parsed.kind === 'failure') return template;

  const module = createModule(file, parsed.program);
  const withDirectives = readDirectives(module, template.problems);
  for (const literal of taggedLiterals(module)) {
    const { tags, problems } = readLiteral(source, literal);
    template.problems.push(...problems);
    for (const { name, start, end, attributes } of tags) {
      const named = attributes.map((each) => readAttribute(source, each, dialect));
      // What a tag gives is a value that any code may read, so its classes keep their names.
      template.elements.push(
        withDirectives({ name, start, end, attributes: named, reachesDom: false }),
      );
    }
  }
  template.elements.sort((a, b) => a.start - b.start);
  return template;
}

function taggedLiterals(module: Module): Ast.TemplateLiteral[] {
  const imported = importedNames(module, /^/);
  const offsets = Array.from(module.file.source.matchAll(/`/g), ({ index }) => index);
  const literals = new Set<Ast.TemplateLiteral>();
  for (const path of pathsAt(module.root, offsets)) {
    const literal = path.node.type === 'TemplateElement' ? path.parent : path;
    const tagged = literal?.parent?.node;
    if (tagged?.type !== 'TaggedTemplateExpression' || tagged.quasi !== literal?.node) continue;
    const { tag } = tagged;
    const name =
      tag.type === 'MemberExpression'
        ? writtenKey(tag.property, tag.computed)
        : writtenKey(tag, false);
    if ([name, imported.get(name ?? '')].some((each) => TAG_NAME.test(each ?? ''))) {
      literals.add(tagged.quasi);
    }
  }
  return [...literals];
}

function readAttribute(
  source: string,
  attribute: TemplateAttribute,
  { decode }: Dialect,
): TemplateAttribute {
  const textOf = (start: number, end: number): string => decode(cook(source.slice(start, end)));
  const parts = attribute.parts.map((part) =>
    part.kind === 'text' ? { ...part, text: textOf(part.start, part.end) } : part,
  );
  // lit's `.className` and `.style` set the same as the attributes do.
  const name = source.startsWith('...', attribute.start)
    ? '...'
    : attribute.written.replace(/^\.(class(?=Name$)|style$).*/, '$1');
  const named = withRawObjectText({ ...attribute, name, parts });
  const [object] = named.parts;
  if (object?.kind !== 'code' || !object.form) return named;
  const text = textOf(object.start, object.end).padEnd(object.end - object.start);
  return { ...named, parts: [{ ...object, text }] };
}
