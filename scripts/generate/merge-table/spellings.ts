import { VOCABULARY } from '../../../packages/core/src/vocabulary/vocabulary';
import type { Spellings } from './probe';

/**
 * The namespaces that are worth their bytes: those that Tailwind documents, and the commonest of
 * those that it keeps for version 3 themes. The tokens of any other are never removed, unless their
 * namespace is named like the property.
 */
const SHIPPED_NAMESPACES = new Set(
  'color font text font-weight tracking leading container spacing radius shadow inset-shadow drop-shadow text-shadow blur perspective aspect ease animate'.split(
    ' ',
  ),
);

export function spellingsOfVocabulary(): Spellings {
  const rows = VOCABULARY.flatMap((row) => [row, ...row.parts]).filter((row) => !row.legacy);
  const roots = rows
    .filter(({ accepts }) => accepts.some((kind) => kind !== 'flag'))
    .flatMap(({ root, arbitraryRoot }) => [root ?? [], arbitraryRoot ?? []].flat());
  const classes = rows.flatMap(({ root, accepts, keywords, synonyms }) => [
    ...(root && accepts.includes('flag') ? [root] : []),
    ...Object.values(keywords),
    ...Object.values(synonyms),
  ]);
  const namespaces = rows.flatMap((row) => row.namespaces);
  return {
    roots: [...new Set(roots)].sort(),
    // Negatives and arbitrary values follow from their roots.
    classes: [...new Set(classes)].filter((name) => !/^-|[[(]/.test(name)).sort(),
    namespaces: [...new Set(namespaces)].filter((name) => SHIPPED_NAMESPACES.has(name)).sort(),
  };
}
