import { quote } from '@csszyx/compiler/syntax';
import type { Library } from '../entries';
import type { Style, StyleValue } from '../targets/target';
import { KEYFRAMES } from '../targets/web';

/** The constants of one file. Equal styles are one constant. */
export class Hoisted {
  readonly #styles: Record<Library, Map<string, string>> = {
    'react-strict-dom': new Map(),
    'react-native': new Map(),
  };
  readonly #name: string;

  constructor(source: string) {
    let name = '__tw';
    while (source.includes(name)) name += '_';
    this.#name = name;
  }

  /** The expression that reads a style. */
  add(style: Style, library: Library): string {
    const styles = this.#styles[library];
    const text = this.#print(style);
    const key = styles.get(text) ?? `s${styles.size}`;
    styles.set(text, key);
    return library === 'react-native' ? `${this.#name}_${key}` : `${this.#name}.${key}`;
  }

  /** On one line, so that the lines of the file stay where they are. */
  statements(isEsModule: boolean): string {
    const name = this.#name;
    const plain = [...this.#styles['react-native']].map(
      ([text, key]) => `const ${name}_${key} = ${text}; `,
    );
    const strict = [...this.#styles['react-strict-dom']].map(([text, key]) => `${key}: ${text}`);
    if (strict.length === 0) return plain.join('');
    const imports = isEsModule
      ? `import { css as ${name}Css } from "react-strict-dom";`
      : `const { css: ${name}Css } = require("react-strict-dom");`;
    return `${imports} const ${name} = ${name}Css.create({ ${strict.join(', ')} }); ${plain.join('')}`;
  }

  #print(value: StyleValue): string {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return quote(value);
    const entries = Object.entries(value as Style);
    const [first] = entries;
    if (first?.[0] === KEYFRAMES) return `${this.#name}Css.keyframes(${this.#print(first[1])})`;
    return `{ ${entries.map(([key, each]) => `${quote(key)}: ${this.#print(each)}`).join(', ')} }`;
  }
}
