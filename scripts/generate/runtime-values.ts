import type { Recipe } from '../../packages/core/src/runtime-values/recipe';
import { converters, type Converter } from '../../packages/core/src/runtime-values/runtime-value';
import type { Generator } from './generator';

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
