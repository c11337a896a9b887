// Lower case only: in quirks mode `.a` also matches `class="A"`.
const LETTERS = [...'zyxwvutsrqponmlkjihgfedcba'];

// Content blockers hide elements with these classes.
const BLOCKED = /^ad/;

/** `z`, `y`, … `a`, `zz`, `zy`, …, of those up to `maxLength` letters that `isFree` accepts. */
export function* shortNames(
  isFree: (name: string) => boolean,
  maxLength: number,
): Generator<string, undefined> {
  let names = [''];
  for (let length = 1; length <= maxLength; length++) {
    names = names.flatMap((start) => LETTERS.map((letter) => start + letter));
    for (const name of names) if (!BLOCKED.test(name) && isFree(name)) yield name;
  }
}
