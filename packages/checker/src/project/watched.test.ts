import { versionOf } from '@csszyx/tailwind';
import { expect, test, vi } from 'vitest';
import { watched } from './watched';

vi.mock('@csszyx/tailwind', () => ({ versionOf: vi.fn() }));

test('many paths are seldom looked at during a sweep, and at once after it', async () => {
  let [now, version] = [0, 'old'];
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const look = vi.mocked(versionOf).mockImplementation(() => version);
  const value = watched(({ watch }) => {
    for (let index = 0; index < 1000; index++) watch(`${index}.tsx`);
    return version;
  });
  for (; now < 2000; now += 10) await value();
  look.mockClear();
  for (; now < 12_000; now += 10) await value();
  expect(look).toHaveBeenCalledTimes(2000);

  [now, version] = [now + 300, 'new'];
  expect(await value()).toBe('new');
});
