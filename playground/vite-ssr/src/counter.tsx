import { useState } from 'react';

export function Counter({ label }: { label: string }) {
  const [count, setCount] = useState(0);
  return (
    <button
      onClick={() => setCount(count + 1)}
      sz={{ px: 4, py: 2, rounded: 'lg', bg: 'sky-700', color: 'white', hover: { bg: 'sky-600' } }}
    >
      {label}: {count}
    </button>
  );
}
