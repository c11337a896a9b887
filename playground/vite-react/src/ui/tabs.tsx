import type { KeyboardEvent, ReactNode } from 'react';

interface TabsProps<Name extends string> {
  readonly label: string;
  /** Each is unique on the page, and has a `TabPanel`. */
  readonly names: readonly Name[];
  readonly selected: Name;
  readonly onSelect: (name: Name) => void;
}

const idOf = (part: 'tab' | 'panel', name: string) => `${part}-${name.replaceAll(' ', '-')}`;

/** One stop for Tab. The arrows, Home and End move between the tabs. */
export function Tabs<Name extends string>({ label, names, selected, onSelect }: TabsProps<Name>) {
  function onKeyDown(event: KeyboardEvent) {
    const at = names.indexOf(selected);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    const name = to === undefined ? undefined : names.at(to % names.length);
    if (!name || event.altKey) return;
    event.preventDefault();
    onSelect(name);
    document.getElementById(idOf('tab', name))?.focus();
  }

  return (
    <div
      role="tablist"
      aria-label={label}
      onKeyDown={onKeyDown}
      sz={{ display: 'flex', gap: 0.5, rounded: 'lg', bg: { color: 'muted', op: 12 }, p: 0.5 }}
    >
      {names.map((name) => (
        <button
          key={name}
          id={idOf('tab', name)}
          type="button"
          role="tab"
          aria-selected={name === selected}
          aria-controls={idOf('panel', name)}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => onSelect(name)}
          sz={{
            rounded: 'md',
            px: 3,
            py: 1,
            text: 'sm',
            weight: 'medium',
            whitespace: 'nowrap',
            color: 'muted',
            cursor: 'pointer',
            hover: { color: 'ink' },
            aria: { selected: { bg: 'panel', color: 'ink', shadow: 'sm', dark: { bg: 'line' } } },
          }}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

interface TabPanelProps {
  readonly name: string;
  readonly selected: string;
  readonly children: ReactNode;
}

/** Stays mounted while it is hidden, so that an editor keeps its history. */
export function TabPanel({ name, selected, children }: TabPanelProps) {
  return (
    <div
      role="tabpanel"
      id={idOf('panel', name)}
      aria-labelledby={idOf('tab', name)}
      hidden={name !== selected}
      sz={{ display: 'flex', flexDir: 'col', flex: 1, minH: 0 }}
    >
      {children}
    </div>
  );
}
