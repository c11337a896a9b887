import postcss from 'postcss';
import { expect, test } from 'vitest';
import { renameSelectors } from './selectors';

const map = { 'p-1': 'z', '2xl:w-1/2': 'y', flex: 'x', '5%': 'w' };

test.for<[string, string?]>([
  [String.raw`.p-1,.p-1\.5,.p-12{}`, String.raw`.z,.p-1\.5,.p-12{}`],
  [String.raw`@media (a){:where(.\32 xl\:w-1\/2>*){}}`, '@media (a){:where(.y>*){}}'],
  ['@scope (.p-1 > a) to (b){}', '@scope (.z > a) to (b){}'],
  ['.flex:hover::before{}', '.flex:hover::before,.x:hover::before{}'],
  ['a:not( .flex ) .p-1{}', 'a:not( :is(.flex,.x) ) .z{}'],
  ['.flex .flex{}', ':is(.flex,.x) :is(.flex,.x){}'],
  ['/* .p-1 */[a=".p-1"],#p-1,.constructor{content:".p-1"}'],
  ['@keyframes a{12.5%{top:0}}'],
])('renames %s', ([css, expected = css]) => {
  const root = postcss.parse(css);
  renameSelectors(root, { map, doubled: new Set(['flex']), kept: new Map() });
  expect(root.toString()).toBe(expected);
});
