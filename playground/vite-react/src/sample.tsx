import { useCallback, useState } from 'react';

const SOURCE = `<button sz={{
  px: 4, py: 2, rounded: 'lg',
  bg: 'sky-700', color: 'white',
  hover: { bg: 'sky-600' },
}}>`;

const caption = {
  text: 'xs',
  weight: 'semibold',
  tracking: 'widest',
  uppercase: true,
  color: 'slate-400',
} as const;

const code = { mt: 2, fontFamily: 'mono', text: 'sm', leading: 6, color: 'sky-200' } as const;

/** A button beside its source, and the classes that it really has in the document. */
export function Sample() {
  const [classes, setClasses] = useState('');
  const readClasses = useCallback((button: HTMLButtonElement | null) => {
    if (button) setClasses(button.className);
  }, []);

  return (
    <figure
      sz={{
        display: 'grid',
        gridCols: 1,
        rounded: '2xl',
        bg: 'slate-900',
        shadow: '2xl',
        ring: 1,
        ringColor: { color: 'white', op: 10 },
        divideY: true,
        divideColor: { color: 'white', op: 10 },
        '*': { p: 5 },
      }}
    >
      <div>
        <p sz={caption}>You write</p>
        <pre className="overflow-x-auto" sz={code}>
          {SOURCE}
        </pre>
      </div>
      <div>
        <p sz={caption}>The browser gets</p>
        <p sz={{ ...code, maxW: '44ch' }} data-testid="classes">
          {classes}
        </p>
      </div>
      <div sz={{ display: 'flex', items: 'center', justify: 'between' }}>
        <p sz={caption}>And shows</p>
        <button
          type="button"
          ref={readClasses}
          sz={{
            px: 4,
            py: 2,
            rounded: 'lg',
            bg: 'sky-700',
            color: 'white',
            hover: { bg: 'sky-600' },
          }}
        >
          Hover over me
        </button>
      </div>
    </figure>
  );
}
