import { isBuiltin } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { LAYERS, SELF_CONTAINED } from './layers.js';

const PACKAGES = join(import.meta.dirname, '../../packages');
const TAILWIND_INTERNALS = /^@tailwindcss\/(node|oxide)(\/|$)/;

/** @param {string} path */
const packageOf = (path) => relative(PACKAGES, path).split(sep)[0] ?? '';

/**
 * The id of the message that refuses an import, if one does.
 *
 * @param {string} specifier
 * @param {string} file
 * @param {boolean} isTypeOnly
 */
function refusalOf(specifier, file, isTypeOnly) {
  const own = packageOf(file);
  const layer = LAYERS[own];
  if (!layer) return 'unlisted';
  if (specifier.startsWith('.')) {
    return packageOf(resolve(dirname(file), specifier)) === own ? undefined : 'leaves';
  }
  const [, sibling] = /^(?:@csszyx\/|(?=csszyx(?:\/|$)))([^/]+)/.exec(specifier) ?? [];
  if (sibling) return layer.siblings.includes(sibling) ? undefined : 'upward';
  if (isBuiltin(specifier)) {
    const isListed = layer.node?.includes(specifier.replace('node:', '')) ?? true;
    return isListed || isTypeOnly ? undefined : 'node';
  }
  if (SELF_CONTAINED.includes(own)) return 'thirdParty';
  return own !== 'tailwind' && TAILWIND_INTERNALS.test(specifier) ? 'unstable' : undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const importDirection = {
  meta: {
    type: 'problem',
    messages: {
      unlisted: 'packages/{{own}} has no layer. Give it one in scripts/lint/layers.js.',
      leaves: '`{{name}}` leaves packages/{{own}}. Import a sibling by its name.',
      upward:
        '`{{name}}` is not below packages/{{own}} in scripts/lint/layers.js. Move what both need into a package below them.',
      node: 'packages/{{own}} may not load `{{name}}`. Let its caller do that work.',
      thirdParty: 'packages/{{own}} has no dependencies, so it cannot import `{{name}}`.',
      unstable: "`{{name}}` is Tailwind's unstable API. Ask @csszyx/tailwind instead.",
    },
  },
  create(context) {
    const own = packageOf(context.filename);

    /** @param {import('eslint').Rule.Node & { value: unknown }} node */
    function checkSpecifier(node) {
      const name = String(node.value);
      const { importKind, exportKind, type } = /** @type {Record<string, unknown>} */ (
        /** @type {object} */ (node.parent)
      );
      const isTypeOnly = importKind === 'type' || exportKind === 'type' || type === 'TSImportType';
      const messageId = refusalOf(name, context.filename, isTypeOnly);
      if (messageId) context.report({ node, messageId, data: { own, name } });
    }

    return {
      'Literal.source': checkSpecifier,
      'CallExpression[callee.name="require"] > Literal': checkSpecifier,
      /** @param {import('eslint').Rule.Node & { name: string }} node */
      'Identifier[name=/^__unstable__/]'(node) {
        if (own === 'tailwind') return;
        context.report({ node, messageId: 'unstable', data: { name: node.name } });
      },
    };
  },
};
