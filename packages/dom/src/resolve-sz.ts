import type { SzValue } from '@csszyx/core';
import { __szLayers, __szLower } from '@csszyx/runtime/internal';
import { hooks } from './hooks';
import type { Props } from './types/nodes';

/** Does to a tag's props what the compiler does to its attributes. */
function withoutSz(props: Props): Props {
  if (!('sz' in props)) return props;
  const rest: Props = {};
  const layers: SzValue[] = [];
  let classAttribute = 'class';
  for (const [name, value] of Object.entries(props)) {
    if (name === 'sz') layers.push(__szLower(value as SzValue));
    else if (name === 'class' || name === 'className') {
      classAttribute = name;
      layers.push(value as SzValue);
    } else rest[name] = value;
  }
  return { ...rest, [classAttribute]: __szLayers(...layers) };
}

export function resolveSzAtRunTime(): void {
  hooks.resolveSz = withoutSz;
}
