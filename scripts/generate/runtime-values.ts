import { readFileSync } from 'node:fs';
import type { Recipe } from '../../packages/core/src/runtime-values/recipe';
import {
  converters,
  runtimeValueOf,
  type Converter,
} from '../../packages/core/src/runtime-values/runtime-value';
import { VOCABULARY } from '../../packages/core/src/vocabulary/vocabulary';
import type { Generator } from './generator';
import { code, tableRow } from './markdown';

function hasScaleFunction(scale: Recipe['scale']): boolean {
  return scale !== 'color' && scale !== 'unitless';
}

function functionOf({ name, recipe }: Converter): string {
  const { scale, namespaces, stockNamespace, keywords } = recipe;
  const fields = [
    hasScaleFunction(scale) && `scale: ${scale}`,
    namespaces.length > 0 && `namespaces: ${JSON.stringify(namespaces)}`,
    stockNamespace && `stockNamespace: '${stockNamespace}'`,
    Object.keys(keywords).length > 0 && `keywords: ${JSON.stringify(keywords)}`,
  ];
  const call = scale === 'color' ? 'convertColor' : 'convert';
  return `export function ${name}(value: unknown): Css {
    return ${call}(value, { ${fields.filter(Boolean).join(', ')} });
  }`;
}

/** A function for each converter, so that a bundle holds only those that its app uses. */
export const runtimeConverters: Generator = {
  path: 'packages/runtime/src/values/converters.generated.ts',
  generate() {
    const all = converters();
    const scales = new Set(all.map(({ recipe }) => recipe.scale).filter(hasScaleFunction));
    return `import { convertColor } from './color';
      import { convert } from './convert';
      import { ${[...scales].sort().join(', ')} } from './scales';
      import type { Css } from './text';

      ${all.map(functionOf).join('\n\n')}`;
  },
};

/** A table row for each topic, with those of its keys that could take plain CSS. */
function keysByTopic(): string[] {
  const rows = VOCABULARY.filter((row) => row.accepts.includes('arbitrary') && !row.legacy);
  return [...new Set(rows.map((row) => row.topic))].map((topic) => {
    const keys = rows.filter((row) => row.topic === topic).map((row) => row.key);
    const list = (takes: boolean): string =>
      keys
        .filter((key) => !!runtimeValueOf(key) === takes)
        .map(code)
        .join(', ');
    return tableRow([topic, list(true), list(false)]);
  });
}

function refusedKeywords(): string[] {
  return converters().flatMap(({ recipe: { keywords }, rows }) => {
    const refused = Object.keys(keywords).filter((keyword) => !keywords[keyword]);
    if (refused.length === 0) return [];
    return tableRow([rows.map((row) => code(row.key)).join(', '), refused.map(code).join(', ')]);
  });
}

export const runtimeValuesPage: Generator = {
  path: 'docs/runtime-values.md',
  generate: () =>
    readFileSync(new URL('runtime-values.md', import.meta.url), 'utf8')
      .replace(/^\| KEYS .*/m, keysByTopic().join('\n'))
      .replace(/^\| REFUSED .*/m, refusedKeywords().join('\n')),
};
