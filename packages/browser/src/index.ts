/// <reference lib="dom" />
import { createCompiler } from './compile-text';
import { styleElement } from './style-element';
import { watchDocument } from './watch-document';

const STARTED = Symbol.for('csszyx.browser');
const page: Document & { [STARTED]?: true } = document;

// A second copy would not know which classes the first has added.
if (!page[STARTED]) {
  page[STARTED] = true;
  const prefix = page.currentScript?.dataset.prefix;
  const compile = createCompiler(prefix ? prefix.replace(/:?$/, ':') : '');
  watchDocument((element) => styleElement(element, compile));
}
