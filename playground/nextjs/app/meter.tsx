'use client';

import { useState } from 'react';
import { card } from '@/app/looks';

export function Meter({ className }: { className?: string }) {
  const [percent, setPercent] = useState(40);
  return (
    <section sz={[card, { display: 'grid', gap: 3 }, className]}>
      <h2 sz={{ text: '2xl', color: 'brand' }}>A client component</h2>
      <input
        type="range"
        aria-label="Width"
        value={percent}
        onChange={(event) => setPercent(event.target.valueAsNumber)}
      />
      <div sz={{ h: 3, w: `${percent}%`, bg: percent > 80 ? 'red-600' : 'brand' }} />
    </section>
  );
}
