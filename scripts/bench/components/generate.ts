import type { Files } from '../../testing/app';
import { FLAVOURS, type Flavour } from './flavours';
import { seededRandom } from './random';
import { randomStyle, type Role } from './styles';

/** `s` gives the style attribute for an element. With a condition, it may be a ternary. */
type Block = (s: (role: Role, condition?: string) => string) => string;

const BLOCKS: readonly Block[] = [
  (s) => `<header ${s('stack')}>
  <h2 ${s('heading')}>{title}</h2>
  <span ${s('text', 'visible.length > 0')}>
    {visible.length} of {items.length} shown
  </span>
</header>`,
  (s) => `<ul ${s('stack')}>
  {visible.map((item) => (
    <li key={item.id} onClick={() => choose(item)} ${s('panel', 'item.id === selected')}>
      <img src={item.image} alt="" ${s('image')} />
      <div ${s('stack')}>
        <strong ${s('heading')}>{item.name}</strong>
        <p ${s('text')}>{item.note ?? 'No description yet.'}</p>
      </div>
    </li>
  ))}
</ul>`,
  (s) => `<form onSubmit={(event) => event.preventDefault()} ${s('stack')}>
  <label htmlFor={id} ${s('text')}>
    Search by name
  </label>
  <input
    id={id}
    value={query}
    onChange={(event) => setQuery(event.target.value)}
    ${s('field', 'query')}
  />
  <button type="reset" onClick={() => setQuery('')} ${s('button')}>
    Clear
  </button>
</form>`,
  (s) => `<dl ${s('panel')}>
  <dt ${s('text')}>Total this month</dt>
  <dd ${s('heading', 'total > 1000')}>{total.toLocaleString()} €</dd>
</dl>`,
  (s) => `{selected !== null && (
  <aside role="status" ${s('panel')}>
    <p ${s('text')}>Your changes are saved — you can undo them for a minute.</p>
    <a href={\`/items/\${selected}\`} ${s('button')}>
      Open
    </a>
  </aside>
)}`,
  (s) => `<footer ${s('stack')}>
  <button type="button" onClick={() => setSelected(null)} ${s('button')}>
    Cancel
  </button>
  <button type="submit" disabled={selected === null} ${s('button', 'selected')}>
    Continue
  </button>
</footer>`,
];

function component(name: string, header: string, body: string): string {
  return `import { useId, useMemo, useState } from 'react';
${header}
interface Item {
  id: number;
  name: string;
  image: string;
  price: number;
  note?: string;
}

export interface ${name}Props {
  title: string;
  items: readonly Item[];
  /** Called after the selection changes. */
  onSelect?: (item: Item) => void;
}

export function ${name}({ title, items, onSelect }: ${name}Props) {
  const id = useId();
  const [query, setQuery] = useState('');
  const [selected, setSelected] = useState<number | null>(null);
  const visible = useMemo(
    () => items.filter((item) => item.name.toLowerCase().includes(query.toLowerCase())),
    [items, query],
  );
  const total = visible.reduce((sum, item) => sum + item.price, 0);

  function choose(item: Item) {
    setSelected(item.id);
    onSelect?.(item);
  }

  return (
${body}
  );
}
`;
}

/** `src/view-<n>.tsx` exports `View<n>`. Every flavour has the same markup and the same styles. */
export function generateComponents(flavour: Flavour, count: number): Files {
  const random = seededRandom(20_240_601);
  const files = Array.from({ length: count }, (_, index) => {
    const writer = FLAVOURS[flavour]();
    const styled = (role: Role, condition?: string): string =>
      writer.attribute(
        randomStyle(role, random),
        condition && random.chance(0.8)
          ? { condition, otherwise: randomStyle(role, random) }
          : undefined,
      );
    const blocks = Array.from({ length: 1 + random.below(7) }, () => random.pick(BLOCKS)(styled));
    const children = blocks.join('\n').replace(/^/gm, '      ');
    const body = `    <section ${styled('panel')}>\n${children}\n    </section>`;
    return [`src/view-${index}.tsx`, component(`View${index}`, writer.header(), body)];
  });
  return Object.fromEntries(files) as Files;
}
