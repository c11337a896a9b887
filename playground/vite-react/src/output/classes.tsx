import type { Output } from '../../engine/api';
import { Panel } from '../ui/panel';

export function Classes({ classes }: Pick<Output, 'classes'>) {
  return (
    <Panel title="Classes" badge={classes.length}>
      <ul
        tabIndex={0}
        aria-label="Classes"
        sz={{
          display: 'flex',
          flexWrap: 'wrap',
          alignContent: 'start',
          flex: 1,
          gap: 1,
          overflowY: 'auto',
          roundedB: 'xl',
          p: 3,
          fontFamily: 'mono',
          text: 'xs',
          outlineOffset: -2,
        }}
      >
        {classes.map(({ name, hasCss }) => (
          <li
            key={name}
            sz={[
              { rounded: 'md', bg: 'sunken', px: 1.5, py: 0.5, wrap: 'anywhere' },
              !hasCss && { bg: { color: 'danger', op: 10 }, color: 'danger' },
            ]}
          >
            {name}
            {!hasCss && <span sz={{ fontFamily: 'sans' }}> (no CSS)</span>}
          </li>
        ))}
      </ul>
    </Panel>
  );
}
