import type { ReactNode } from 'react';
import './globals.css';

export const metadata = { title: 'csszyx on Next.js' };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body sz={{ bg: 'slate-100', color: 'slate-900' }}>{children}</body>
    </html>
  );
}
