/** `m|p(x|y)` → `m`, `px`, `py`. */
export const expand = (list: string): string[] =>
  list.split(/\|(?![^(]*\))/).flatMap((word) => {
    const group = word.match(/\((.*?)\)/);
    return group
      ? expand(group[1] as string).flatMap((one) => expand(word.replace(group[0], one)))
      : word;
  });
