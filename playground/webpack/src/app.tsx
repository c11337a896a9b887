import { szv } from 'csszyx';
import { useState } from 'react';

const SIZES = ['small', 'large'] as const;

const button = szv({
  base: { rounded: 'lg', bg: 'slate-200' },
  variants: {
    size: { small: { px: 3, py: 1 }, large: { px: 6, py: 3, text: 'xl' } },
    pressed: { true: { bg: 'accent', color: 'white' } },
  },
});

export function App() {
  const [chosen, setChosen] = useState<string>();
  return (
    <main sz={{ display: 'grid', gap: 4, maxW: 'xs', mx: 'auto', p: 6 }}>
      <h1 sz={{ text: '2xl', color: 'accent' }}>csszyx on webpack</h1>
      {SIZES.map((size) => (
        <button
          key={size}
          aria-pressed={size === chosen}
          sz={button({ size, pressed: size === chosen })}
          onClick={() => setChosen(size)}
        >
          A {size} button
        </button>
      ))}
    </main>
  );
}
