import {
  scanTemplate,
  withSpaceBefore,
  type TemplateAttribute,
  type TemplateElement,
} from '@csszyx/templates';
import { decodeHTMLAttribute } from 'entities/decode';
import type { Migration } from '../api';
import { wordsOf } from '../classes/lexicon';
import { Draft } from '../edit/draft';
import { failed } from '../edit/left-whole';
import { isClass } from '../templates/obstacles';
import { compileBack, fixedText, type Compiled } from '../templates/read-back';
import { reachesPageAsWritten } from '../templates/spelling';

const isStyling = (attribute: TemplateAttribute): boolean =>
  attribute.name === 'sz' || isClass(attribute);

/** Gives each element of a Vue, Svelte or Astro file the `class` that the compiler would. */
export const reverseTemplate: Migration = (source, filename, options) => {
  const compiled = compileBack(source, filename, options);
  const error = compiled.diagnostics.find(({ code }) => code === 'syntax-error');
  if (error) return failed(source, error.message, error.start);

  const draft = new Draft(source);
  const { elements } = scanTemplate(source, filename);
  for (const [index, element] of elements.entries()) {
    const sz = element.attributes.find(({ name }) => name === 'sz');
    if (!sz) continue;
    const output = compiled.elements.length === elements.length && compiled.elements[index];
    const target = output ? plainClassOf(element, output, compiled) : undefined;
    const text = target && spell(target, compiled.code, filename);
    draft.countAttribute(text !== undefined);
    if (!target || !text) {
      draft.skip(target ? 'unproven' : 'needs-runtime', sz.start);
      continue;
    }
    const { length } = wordsOf(fixedText(target, compiled.code) ?? '');
    draft.countClasses(length, length);
    const attributes = element.attributes.filter(isStyling);
    for (const attribute of attributes.slice(0, -1)) {
      draft.replace(withSpaceBefore(source, attribute), '');
    }
    draft.replace(attributes.at(-1) ?? sz, text);
  }
  const imported = source.search(/\bfrom\s*['"](csszyx|@csszyx\/)/);
  if (imported >= 0) draft.skip('csszyx-import', imported);
  return draft.finish();
};

/** The compiled class attribute, if it stands alone: no helper, no new `style`, and no fault. */
function plainClassOf(
  element: TemplateElement,
  output: TemplateElement,
  { code, diagnostics }: Compiled,
): TemplateAttribute | undefined {
  const [target, other] = output.attributes.filter(isStyling);
  const isPlain =
    target &&
    !other &&
    isClass(target) &&
    !/\b__?sz/.test(code.slice(output.start, output.end)) &&
    !diagnostics.some(({ start }) => start >= element.start && start < element.end);
  return isPlain ? target : undefined;
}

/** With no escape: Tailwind reads the source as it stands, and knows no class with `&amp;` in it. */
function spell(attribute: TemplateAttribute, code: string, filename: string): string | undefined {
  const text = fixedText(attribute, code);
  const quote = ['"', "'"].find((each) => !text?.includes(each));
  // In Svelte, a brace would open code.
  if (text !== undefined && quote && !text.includes('{') && reachesPageAsWritten(text, filename)) {
    return `class=${quote}${text}${quote}`;
  }
  const written = code.slice(attribute.start, attribute.end);
  // Vue's code is between double quotes, so its strings take the others.
  const plain = written.includes("'") ? written : written.replaceAll('&quot;', "'");
  const bare = plain.replaceAll('&amp;_', '&_');
  return bare.includes('\\') || decodeHTMLAttribute(bare) !== bare ? undefined : bare;
}
