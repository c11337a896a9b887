import type { Diagnostic } from '@csszyx/core';
import {
  compileTemplate,
  readSzText,
  scanTemplate,
  type Template,
  type TemplateAttribute,
} from '@csszyx/templates';
import type { MigrateOptions } from '../api';
import { wordsOf } from '../classes/lexicon';
import { isClass, staticText } from './obstacles';

/** A template as its host receives it. */
export interface Compiled extends Pick<Template, 'elements'> {
  readonly code: string;
  /** Their places are in the source. */
  readonly diagnostics: readonly Diagnostic[];
}

export function compileBack(
  source: string,
  filename: string,
  { system }: MigrateOptions,
): Compiled {
  const { code, diagnostics } = compileTemplate(source, filename, { theme: system.theme });
  return { code, diagnostics, elements: scanTemplate(code, filename).elements };
}

/** A value that never changes. The compiler writes an awkward one as a string: `class={"[&>*]:p-1"}`. */
export function fixedText(attribute: TemplateAttribute, code: string): string | undefined {
  const [only, other] = attribute.parts;
  if (only?.kind !== 'code' || other) return staticText(attribute);
  const read = readSzText(`text: ${code.slice(only.start, only.end)}`);
  return read.kind === 'object' && typeof read.sz.text === 'string' ? read.sz.text : undefined;
}

/** Equal for two elements whose attributes differ at most in the order of their static classes. */
export function meaningOf({ code, elements }: Compiled, index: number): string {
  const meaning = (attribute: TemplateAttribute): unknown => {
    const text = isClass(attribute) ? fixedText(attribute, code) : undefined;
    if (text === undefined) return code.slice(attribute.start, attribute.end);
    return [attribute.name, ...new Set(wordsOf(text).sort())];
  };
  return JSON.stringify([elements[index]?.name, elements[index]?.attributes.map(meaning)]);
}
