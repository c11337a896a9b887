import { classPrefixOf } from '@csszyx/core/class-prefix';
import { splitClass } from '../class-parts';
import type { DesignSystem } from '../design-system';
import { isTailwindClass } from '../judge';
import type { ClassAuthority } from './authority';
import { cachedDeclarations } from './declarations';

/** All that a Tailwind 4 authority says without reading a file. */
export function answersOf(system: DesignSystem): Omit<ClassAuthority, 'describe'> {
  const prefix = classPrefixOf(system.theme);
  return {
    version: 4,
    path: system.path,
    prefix,
    separator: ':',
    system,
    hasCss: (className) => system.hasCss(className),
    cssOf: (className) => system.cssOf(className),
    isMarker: (className) => !system.hasCss(className) && isTailwindClass(className, system),
    hasVariant: (variant) => system.hasCss(`${prefix}${variant}:[--x:1]`),
    declarationsOf: cachedDeclarations((className) => system.cssOf(className)),
    inStylesheetOrder: (classes) => system.inStylesheetOrder(classes),
    split: (className) => splitClass(className, system.theme),
    join: (variants, utility) => prefix + [...variants, utility].join(':'),
    withPrefix: (className) => prefix + className,
    listClasses: () => system.listClasses(),
    listVariants: () => system.listVariants(),
    listTokens: () => system.listTokens(),
  };
}
