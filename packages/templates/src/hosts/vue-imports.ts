import { writtenKey, type Ast } from '@csszyx/compiler/syntax';
import type { Finding } from '@csszyx/core';
import type { ImportNeeds, Replacement } from '../host';
import type { TemplateDraft } from '../markup/draft';
import { atTop, insertion } from '../markup/scripts';
import { matchAt } from '../markup/tag';
import type { Script } from '../template';

export interface VueTemplate extends TemplateDraft {
  setup?: Script;
  /** The script is a file of its own, as in `<script src>`. */
  hasOuterScript?: boolean;
}

/** Without `<script setup>`, the markup reaches a helper only as a method of the component. */
export function imports({
  statements,
  helpers,
  source,
  template,
  program,
}: ImportNeeds): Replacement[] | Finding {
  const { setup, hasOuterScript, scripts } = template as VueTemplate;
  const script = setup ?? scripts[0];
  if (hasOuterScript) {
    return {
      code: 'unsupported-template',
      message:
        'This `sz` needs a helper at run time, which `<script src>` leaves no place to import.',
      help: 'Move the script into this file, or choose between literal styles with a condition.',
    };
  }
  if (!script) return [atTop(source, `<script setup>${statements}</script>`)];
  const imported = insertion(script.start, statements);
  if (setup || helpers.length === 0) return [imported];

  const methods = helpers.join(', ');
  const expose = (name: string): string =>
    `\n;${name}.methods = { ...${name}.methods, ${methods} };`;
  const exported = program.body.find((node) => node.type === 'ExportDefaultDeclaration');
  if (!exported) {
    const name = exportedAsDefault(program);
    const text = name ? expose(name) : `\nexport default { methods: { ${methods} } };`;
    return [imported, insertion(script.end, text)];
  }
  const { start } = exported;
  const declared = `${start === script.start ? statements : ''}const __szComponent =`;
  const keywords = matchAt(/export\s+default/y, source, start);
  return [
    ...(start === script.start ? [] : [imported]),
    { start, end: start + keywords.length, text: declared },
    insertion(script.end, `${expose('__szComponent')} export default __szComponent;`),
  ];
}

/** The `a` of `export { a as default }`. */
function exportedAsDefault({ body }: Ast.Program): string | undefined {
  const specifier = body
    .flatMap((node) =>
      node.type === 'ExportNamedDeclaration' && !node.source ? node.specifiers : [],
    )
    .find(({ exported }) => writtenKey(exported, false) === 'default');
  return specifier && writtenKey(specifier.local, false);
}
