/** Prints a Markdown table, ready for docs/performance.md. Columns after the first are figures. */
export function printTable(head: readonly string[], rows: readonly (readonly string[])[]): void {
  const widths = head.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column]?.length ?? 0)),
  );
  const rule = widths.map((width, column) => (column ? ':' : '').padStart(width, '-'));
  for (const row of [head, rule, ...rows]) {
    const cells = widths.map((width, column) => {
      const cell = row[column] ?? '';
      return column ? cell.padStart(width) : cell.padEnd(width);
    });
    console.log(`| ${cells.join(' | ')} |`);
  }
}

export function formatCount(value: number): string {
  return Math.round(value).toLocaleString('en-US');
}

export function formatRatio(value: number, base: number): string {
  const ratio = value / base;
  return `${ratio >= 100 ? formatCount(ratio) : ratio.toPrecision(ratio < 0.995 ? 2 : 3)}×`;
}
