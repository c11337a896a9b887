import type { Color, Completion, Completions, Hover, Swatch } from '@csszyx/checker';
import type { Span } from '@csszyx/core';
import { clampRgb, formatHex, formatHex8, rgb, type Rgb } from 'culori';
import {
  CompletionItemKind,
  InsertTextFormat,
  type ColorInformation,
  type CompletionItem,
  type CompletionList,
  type Hover as LspHover,
  type Range,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';

const KINDS: Record<Completion['kind'], CompletionItemKind> = {
  class: CompletionItemKind.Constant,
  variant: CompletionItemKind.Module,
  key: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
};

const SUGGEST_AGAIN = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

export function rangeOf({ start, end }: Span, document: TextDocument): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function completionList(
  list: Completions,
  document: TextDocument,
  takesSnippets: boolean,
): CompletionList {
  const range = rangeOf(list, document);
  const items = list.items.map((item, index): CompletionItem => {
    const { kind, label, text, detail } = item;
    const snippet = takesSnippets ? item.snippet : undefined;
    const color = item.color && srgbOf(item.color);
    const goesOn = snippet ? !snippet.endsWith('true$0') : text.endsWith(':');
    return {
      label,
      detail,
      kind: color ? CompletionItemKind.Color : KINDS[kind],
      // VS Code takes an item's swatch from here.
      documentation: color && (color.alpha === 1 ? formatHex : formatHex8)(color),
      sortText: String(index).padStart(4, '0'),
      textEdit: { range, newText: snippet ?? text },
      insertTextFormat: snippet ? InsertTextFormat.Snippet : undefined,
      command: goesOn ? SUGGEST_AGAIN : undefined,
    };
  });
  return { items, isIncomplete: list.isIncomplete };
}

export function hoverOf(hover: Hover, document: TextDocument): LspHover {
  return { contents: { kind: 'markdown', value: hover.markdown }, range: rangeOf(hover, document) };
}

export function colorInformation(
  swatches: readonly Swatch[],
  document: TextDocument,
): ColorInformation[] {
  return swatches.flatMap((swatch) => {
    const color = srgbOf(swatch.color);
    if (!color) return [];
    const { r: red, g: green, b: blue, alpha = 1 } = color;
    return [{ range: rangeOf(swatch, document), color: { red, green, blue, alpha } }];
  });
}

/** A colour outside sRGB is clipped, as a browser does on such a screen. */
function srgbOf({ css, opacity }: Color): Rgb | undefined {
  try {
    const color = rgb(css.toLowerCase());
    if (!color) return undefined;
    const { r = 0, g = 0, b = 0, alpha = 1 } = clampRgb(color);
    return { mode: 'rgb', r, g, b, alpha: alpha * Math.min(opacity, 1) };
  } catch {
    // The parser throws on some text that is no colour, and returns nothing on the rest.
    return undefined;
  }
}
