import { expect, test } from 'vitest';
import { findInstallation } from './installation';

test('the stock is what Tailwind makes of its whole theme', async () => {
  const { stock, loadWholeStock } = await findInstallation(import.meta.dirname);
  const whole = await loadWholeStock();
  const bare = ([name, value]) => [name, value.replace(/\s/g, '')];
  const variables = [...whole.theme.entries()].map(([name, { value }]) => [name, value]);
  expect([...stock.variables].map(bare)).toEqual(variables.map(bare));
  expect([...stock.variants.keys()]).toEqual([...whole.variants.keys()]);
  for (const kind of ['static', 'functional'] as const) {
    expect(stock.utilities.keys(kind)).toEqual(whole.utilities.keys(kind));
  }
});
