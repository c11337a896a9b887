import type { Completion, Completions, Hover } from '@csszyx/checker';
import type ts from 'typescript';
import { spanOf } from './diagnostics';

// The enum's members, which editors turn into icons.
const KINDS = {
  class: 'string',
  value: 'string',
  variant: 'module',
  key: 'property',
} as Record<Completion['kind'], ts.ScriptElementKind>;

/** TypeScript's own entries, then those of ours that it lacks. */
export function withCompletions(
  own: ts.CompletionInfo | undefined,
  ours: Completions,
): ts.CompletionInfo {
  const taken = new Set(own?.entries.map(({ name }) => name.replace(/^(["'])(.*)\1$/, '$2')));
  const entries = ours.items
    .filter(({ label }) => !taken.has(label))
    .map((item, index): ts.CompletionEntry => ({
      name: item.label,
      kind: KINDS[item.kind],
      kindModifiers: item.color ? 'color' : '',
      // TypeScript gives `11` to what is in scope.
      sortText: `11${String(index).padStart(5, '0')}`,
      insertText: item.text === item.label ? undefined : item.text,
      replacementSpan: spanOf(ours),
      labelDetails: item.detail ? { description: item.detail } : undefined,
    }));
  return {
    isGlobalCompletion: false,
    isMemberCompletion: false,
    isNewIdentifierLocation: true,
    ...own,
    ...(ours.isIncomplete && { isIncomplete: true }),
    entries: [...(own?.entries ?? []), ...entries],
  };
}

export function detailsOf(item: Completion, hover: Hover | undefined): ts.CompletionEntryDetails {
  return {
    name: item.label,
    kind: KINDS[item.kind],
    kindModifiers: item.color ? 'color' : '',
    displayParts: [{ kind: 'text', text: item.detail ?? item.label }],
    documentation: hover ? [cssBlock(hover)] : [],
  };
}

export function withHover(own: ts.QuickInfo | undefined, hover: Hover): ts.QuickInfo {
  const before = own?.documentation?.length
    ? [...own.documentation, { kind: 'lineBreak', text: '\n\n' }]
    : [];
  return {
    kind: KINDS.class,
    kindModifiers: '',
    textSpan: spanOf(hover),
    displayParts: [],
    ...own,
    documentation: [...before, cssBlock(hover)],
  };
}

function cssBlock({ markdown }: Hover): ts.SymbolDisplayPart {
  return { kind: 'text', text: markdown };
}
