import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const color = (name: string) => `var(--color-${name})`;
const tint = (name: string, percent: number) =>
  `color-mix(in oklab, ${color(name)} ${percent}%, transparent)`;

const highlights = HighlightStyle.define([
  { tag: [tags.keyword, tags.tagName, tags.className], color: color('brand') },
  { tag: [tags.propertyName], color: color('info') },
  { tag: [tags.attributeName, tags.number, tags.bool, tags.null], color: color('caution') },
  { tag: [tags.string, tags.attributeValue], color: color('good') },
  { tag: [tags.comment, tags.punctuation, tags.operator], color: color('muted') },
]);

const chrome = EditorView.theme({
  '&': { flex: 1, minHeight: 0, fontSize: '13px' },
  '&.cm-focused': { outline: 'none' },
  // An outline would lie under the gutter.
  '&:focus-within::after': {
    content: '""',
    position: 'absolute',
    inset: 0,
    border: `2px solid ${color('brand')}`,
    borderRadius: '0 0 11px 11px',
    pointerEvents: 'none',
  },
  '.cm-scroller': { fontFamily: 'var(--font-mono)', lineHeight: 1.6, overflow: 'auto' },
  '.cm-content': { padding: '10px 0', caretColor: color('ink') },
  '.cm-line': { padding: '0 12px' },
  '.cm-gutters': { background: color('panel'), color: color('muted'), border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 2px 0 12px', minWidth: '32px' },
  '.cm-placeholder': { color: color('muted') },
  '&.cm-focused .cm-matchingBracket': { background: tint('brand', 18) },
  '.cm-tooltip': {
    background: color('panel'),
    border: `1px solid ${color('line')}`,
    borderRadius: '8px',
    boxShadow: '0 8px 24px #0003',
    overflow: 'hidden',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': {
    fontFamily: 'var(--font-mono)',
    maxHeight: '15em',
    maxWidth: 'min(30rem, 90vw)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '4px 10px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    background: tint('brand', 18),
    color: color('ink'),
  },
  '.cm-completionDetail': { marginLeft: '1.5em', fontStyle: 'normal', color: color('muted') },
  '.cm-diagnostic': { padding: '6px 10px' },
});

/** CodeMirror in the colours of `app.css`, which follow the system's scheme. */
export const theme = [chrome, syntaxHighlighting(highlights)];
