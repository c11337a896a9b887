import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { expect, test } from 'vitest';
import manifest from '../manifest.json';

const { resolve } = createRequire(import.meta.url);
const [injection] = manifest.contributes.grammars;
const PATHS: Record<string, string> = {
  [injection.scopeName]: join(import.meta.dirname, '..', injection.path),
  // VS Code's own.
  'text.html.basic': resolve('tm-grammars/grammars/html.json'),
  'text.html.derivative': resolve('tm-grammars/grammars/html-derivative.json'),
};

await oniguruma.loadWASM(readFileSync(resolve('vscode-oniguruma/release/onig.wasm')));

function loadHtml(isInjected: boolean) {
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) =>
      PATHS[scope] ? textmate.parseRawGrammar(readFileSync(PATHS[scope], 'utf8'), '.json') : null,
    getInjections: (scope) =>
      isInjected && injection.injectTo.includes(scope) ? [injection.scopeName] : [],
  });
  return registry.loadGrammar('text.html.derivative');
}

const [html, plainHtml] = await Promise.all([loadHtml(true), loadHtml(false)]);

function tokensOf(text: string, grammar = html): { text: string; scopes: string[] }[] {
  let state = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar?.tokenizeLine(line, state) ?? expect.fail('no grammar');
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scopes,
    }));
  });
}

/** The tokens of sz, punctuation aside, each with the first word of its scope. */
function highlighted(text: string): string[] {
  return tokensOf(text).flatMap(({ text, scopes }) => {
    const kind = /^(support|string|constant|comment)\..*\.sz$/.exec(scopes.at(-1) ?? '')?.[1];
    return kind ? `${kind} ${text}` : [];
  });
}

test.for([
  [`<p sz="{ p: -1.5, bg: 'red-500' }">`, "support p|constant -1.5|support bg|string 'red-500'"],
  [`<p sz="'@md': { srOnly: true }">`, "support '@md'|support srOnly|constant true"],
  [`<input SZ = 'w: "1/2"'>`, 'support w|string "1/2"'],
  [
    `<my-card\n  sz="\n p: 4, // gap\n m: 2 /* a */">`,
    'support p|constant 4|comment // gap|support m|constant 2|comment /*|comment  a |comment */',
  ],
  [`<p sz="content: &quot;a: 1&quot;">`, 'support content|string &quot;a: 1&quot;'],
  [
    `<p sz="'[&>p]': { bgImg: 'url(//a/b)' }">`,
    "support '[&>p]'|support bgImg|string 'url(//a/b)'",
  ],
])('highlights %j', ([text = '', tokens = '']) => {
  expect(highlighted(text)).toEqual(tokens.split('|'));
});

test.for([
  '<p data-sz="p: 4" size="p: 4">',
  '<p> sz="p: 4"</p>',
  '<!-- <p sz="p: 4"> -->',
  `<p title='a sz="p: 4"'>`,
  '<script>const sz="p: 4"</script>',
])('leaves %j as it is', (text) => {
  expect(tokensOf(text)).toEqual(tokensOf(text, plainHtml));
});

test.for(["bg: 'red", 'hover: { p: 4', 'p: 4 /* a', 'p: 4 // a', "bg: 'a\\", 'w: `'])(
  'ends with the attribute, even after %j',
  (unfinished) => {
    const after = (grammar: typeof html) => {
      const tokens = tokensOf(`<p sz="${unfinished}" id="it's">a</p>\n<b>c</b>`, grammar);
      return tokens.slice(tokens.findIndex(({ text }) => text === 'id'));
    };
    expect(after(html).length).toBeGreaterThan(10);
    expect(after(html)).toEqual(after(plainHtml));
  },
);
