import type { Child, OnRender } from 'csszyx/dom';

function Item({ name }: { name: string }): Child {
  return (
    <li>
      <label sz={{ flex: true, items: 'center', gap: 3, py: 2, cursor: 'pointer' }}>
        <input type="checkbox" sz={{ peer: true, size: 4, accent: 'emerald-700' }} />
        <span sz={{ 'peer-checked': { lineThrough: true, color: 'slate-500' } }}>{name}</span>
      </label>
    </li>
  );
}

function Progress({ packed, total }: { packed: number; total: number }): Child {
  const isDone = packed === total;
  return (
    <>
      <div sz={{ h: 2, grow: true, rounded: 'full', bg: 'slate-200', overflow: 'hidden' }}>
        <div sz={{ h: 'full', w: `${(packed / total) * 100}%`, bg: 'emerald-600' }} />
      </div>
      {packed} of {total}
      <svg viewBox="0 0 16 16" sz={{ size: 5, stroke: isDone ? 'emerald-600' : 'slate-300' }}>
        <title>{isDone ? 'All packed' : 'Still packing'}</title>
        <path d="m3 8 4 4 6-8" fill="none" stroke-width="2" stroke-linecap="round" />
      </svg>
    </>
  );
}

/** Nothing renders again by itself: the list keeps its nodes, and changes them. */
export class PackingList implements OnRender {
  readonly #list = (<ul sz={{ mt: 4 }} onchange={() => this.#count()} />) as HTMLUListElement;
  readonly #status = (
    <div role="status" sz={{ flex: true, items: 'center', gap: 3, mt: 4, text: 'sm' }} />
  ) as HTMLDivElement;

  constructor({ items }: { items: readonly string[] }) {
    for (const name of items) this.#add(name);
  }

  onRender(): Child {
    const field = (
      <input
        required
        aria-label="New item"
        placeholder="Another item"
        sz={{ minW: 0, grow: true, px: 3, py: 2, rounded: 'lg', ring: 1, ringColor: 'slate-300' }}
      />
    ) as HTMLInputElement;
    const submit = (event: SubmitEvent): void => {
      event.preventDefault();
      this.#add(field.value);
      field.value = '';
    };
    return (
      <>
        {this.#list}
        <form onsubmit={submit} sz={{ flex: true, gap: 2, mt: 2 }}>
          {field}
          <button sz={{ px: 4, rounded: 'lg', bg: 'emerald-700', color: 'white' }}>Add</button>
        </form>
        {this.#status}
      </>
    );
  }

  #add(name: string): void {
    this.#list.append(<Item name={name} />);
    this.#count();
  }

  #count(): void {
    const packed = this.#list.querySelectorAll(':checked').length;
    this.#status.replaceChildren(<Progress packed={packed} total={this.#list.children.length} />);
  }
}
