import type { Files } from '../../../scripts/testing/app';
import { PLAIN_APP } from '../../../scripts/testing/vite-app';

/** A dashboard in plain Tailwind, written in the manner of shadcn/ui. */
export const DASHBOARD_APP: Files = {
  ...PLAIN_APP,
  'index.html': `<!doctype html>
<html>
  <head><meta charset="utf-8" /></head>
  <body class="overflow-x-hidden">
    <div id="root"></div>
    <script type="module" src="/src/main.tsx"></script>
  </body>
</html>
`,
  'vite.config.js': `import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [react(), tailwindcss()],
  resolve: { tsconfigPaths: true },
});
`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      module: 'preserve',
      target: 'es2022',
      jsx: 'react-jsx',
      types: ['vite/client'],
      paths: { '@/*': ['./src/*'] },
      strict: true,
      noUnusedLocals: true,
      noEmit: true,
      skipLibCheck: true,
    },
    include: ['src'],
  }),
  'src/react-dom.d.ts': `declare module 'react-dom/client';\n`,
  'src/app.css': `@import 'tailwindcss';

@custom-variant current (&[aria-current]);

@theme inline {
  --color-background: var(--background);
  --color-foreground: var(--foreground);
  --color-primary: var(--primary);
  --color-muted: oklch(0.55 0.02 260);
  --text-fine: 0.6875rem;
  --radius-card: 0.875rem;
  --shadow-raised: 0 2px 6px rgb(0 0 0 / 0.2);
  --breakpoint-wide: 70rem;
}

@utility gutter {
  padding-inline: clamp(1rem, 4vw, 3rem);
}

:root {
  --background: white;
  --foreground: #111827;
  --primary: #4338ca;
  @media (prefers-color-scheme: dark) {
    --background: #030712;
    --foreground: #f9fafb;
    --primary: #818cf8;
  }
}

.brand {
  font-variant: small-caps;
}
`,
  'src/lib/utils.ts': `import { clsx, type ClassValue } from 'clsx';
import { twMerge } from 'tailwind-merge';

export function cn(...inputs: ClassValue[]) {
  return twMerge(clsx(inputs));
}
`,
  'src/ui/button.tsx': `'use client';

import { cva, type VariantProps } from 'class-variance-authority';
import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';

export const buttonVariants = cva(
  "inline-flex items-center justify-center gap-2 rounded-md text-sm font-medium disabled:opacity-50 [&_svg:not([class*='size-'])]:size-4",
  {
    variants: {
      variant: {
        default: 'bg-primary text-white shadow-xs hover:bg-primary/90',
        outline: 'border border-gray-300 bg-background dark:border-gray-700',
        link: 'text-primary underline underline-offset-4',
      },
      size: { default: 'h-9 px-4 py-2', sm: 'h-8 gap-1.5 px-3 text-xs', icon: 'size-9' },
    },
    compoundVariants: [{ variant: 'link', size: 'sm', className: 'px-0' }],
    defaultVariants: { variant: 'default', size: 'default' },
  },
);

type Props = ComponentProps<'button'> & VariantProps<typeof buttonVariants>;

export function Button({ className, variant, size, ...props }: Props) {
  return <button className={cn(buttonVariants({ variant, size, className }))} {...props} />;
}
`,
  'src/ui/badge.tsx': `import { cva } from 'class-variance-authority';
import type { ReactNode } from 'react';

const badge = cva('rounded-full px-2 py-0.5 text-fine uppercase', {
  variants: {
    paid: { true: 'bg-green-100 text-green-800 dark:bg-green-900/40', false: 'ring-1 ring-amber-500' },
  },
});

export function Badge({ paid, children }: { paid: boolean; children: ReactNode }) {
  return <span className={badge({ paid })}>{children}</span>;
}
`,
  'src/ui/card.tsx': `import type { ComponentProps } from 'react';
import { cn } from '@/lib/utils';

export function Card({ className, ...props }: ComponentProps<'section'>) {
  return (
    <section
      className={cn(
        'group/card flex flex-col gap-4 rounded-card border border-gray-200 p-6 shadow-raised',
        // Shadows do not show on black.
        'dark:border-white/10 dark:shadow-none',
        className,
      )}
      {...props}
    />
  );
}

export function CardTitle(props: ComponentProps<'h2'>) {
  return <h2 className="text-lg/7 font-semibold tracking-tight text-primary" {...props} />;
}
`,
  'src/orders.tsx': `import { clsx } from 'clsx';
import { Badge } from '@/ui/badge';

const ORDERS = [
  { id: 1, name: 'Desk lamp', total: 49, paid: true },
  { id: 2, name: 'Standing desk', total: 620, paid: false },
  { id: 3, name: 'Refund', total: -20, paid: true },
];

export function Orders({ selected }: { selected: number }) {
  return (
    <ul className="divide-y divide-gray-200 *:py-3 dark:divide-gray-800">
      {ORDERS.map(({ id, name, total, paid }) => (
        <li
          key={id}
          className={clsx('flex items-center gap-x-3 odd:bg-black/5', id === selected && 'font-bold', {
            'line-through opacity-60': total < 0,
          })}
        >
          <span className={clsx('w-2/3 truncate pl-8', paid && 'pl-2')}>{name}</span>
          <Badge paid={paid}>{paid ? 'Paid' : 'Due'}</Badge>
          <span className={\`ml-auto tabular-nums \${total > 100 ? 'text-red-600' : 'text-muted'} order-row-\${id}\`}>
            {total}
          </span>
        </li>
      ))}
    </ul>
  );
}
`,
  'src/app.tsx': `import { cn } from '@/lib/utils';
import { Button, buttonVariants } from '@/ui/button';
import { Card, CardTitle } from '@/ui/card';
import { Orders } from './orders';

export function App() {
  return (
    <div className="min-h-screen bg-background gutter text-foreground antialiased">
      <header className="sticky top-0 z-10 flex h-14 items-center justify-between border-b-2 border-dashed border-black">
        <b className="brand text-xl text-sky-700 before:-ml-1 before:content-['\\2192'] dark:text-sky-300">Shop</b>
        <nav className="hidden gap-6 md:flex">
          {['Home', 'Orders'].map((name, index) => (
            <a
              key={name}
              aria-current={index === 0 ? 'page' : undefined}
              className={index === 0 ? 'font-medium current:underline' : 'text-fine text-muted'}
            >
              {name}
            </a>
          ))}
        </nav>
      </header>
      <main className="mx-auto grid max-w-[calc(100%-2rem)] grid-cols-1 gap-4 py-8 wide:grid-cols-[2fr_1fr]">
        <Card data-state="open" className="p-2 md:p-8">
          <CardTitle>Orders</CardTitle>
          <p className="hidden p-8 p-2 group-data-[state=open]/card:block">This week</p>
          <Orders selected={2} />
        </Card>
        <Card className="flex-row flex-wrap rounded-none bg-linear-to-r from-primary/20 to-transparent">
          <CardTitle className="italic">Actions</CardTitle>
          <Button className="bg-red-600 px-8">Delete</Button>
          <Button variant="outline" size="icon" disabled>
            <svg className="stroke-current stroke-2" />
          </Button>
          <Button variant="link" size="sm">More</Button>
          <a className={cn(buttonVariants({ variant: 'outline' }), 'h-12 max-md:w-full')}>Export</a>
          <input type="checkbox" defaultChecked className="peer size-4 accent-primary" />
          <label className={cn('text-sm text-gray-500', 'peer-checked:text-primary', 'text-xs')}>Notify</label>
        </Card>
      </main>
    </div>
  );
}
`,
};
