import type { ReactNode } from 'react';

interface PanelProps {
  readonly title: string;
  /** Takes the place of the title, which then only names the panel. */
  readonly heading?: ReactNode;
  readonly badge?: ReactNode;
  readonly tools?: ReactNode;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Panel({ title, heading, badge, tools, className, children }: PanelProps) {
  return (
    <section
      aria-label={title}
      sz={[
        {
          display: 'flex',
          flexDir: 'col',
          minH: 0,
          minW: 0,
          overflow: 'clip',
          rounded: 'xl',
          border: true,
          borderColor: 'line',
          bg: 'panel',
          shadow: 'xs',
        },
        className,
      ]}
    >
      <div
        sz={{
          display: 'flex',
          flexWrap: 'wrap',
          items: 'center',
          shrink: 0,
          gap: 2,
          minH: 11,
          px: 3,
          py: 1,
          borderB: true,
          borderColor: 'line',
          only: { borderB: 0 },
        }}
      >
        {heading ?? <h2 sz={{ text: 'sm', weight: 'semibold' }}>{title}</h2>}
        {badge !== undefined && (
          <span sz={{ rounded: 'full', bg: 'sunken', px: 2, py: 0.5, text: 'xs', color: 'muted' }}>
            {badge}
          </span>
        )}
        {tools && <div sz={{ ml: 'auto', display: 'flex', items: 'center', gap: 2 }}>{tools}</div>}
      </div>
      {children}
    </section>
  );
}
