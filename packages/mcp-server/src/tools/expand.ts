import { reportFindings } from '../findings';
import { readSz, szValue } from '../sz-input';
import { configPath, defineTool } from '../tool';

const MAX_CSS_LENGTH = 16_000;

export const expand = defineTool({
  name: 'csszyx_expand',
  description:
    "Gives the classes that an sz value compiles to, their CSS under the project's theme, and anything that is wrong with it.",
  input: { sz: szValue, config_path: configPath },

  async run({ sz, ...request }, open) {
    const project = await open(request);
    const { authority: tailwind } = project.styles;
    const { classes, isStatic, element } = readSz(sz, project);

    let css = '';
    const omitted: string[] = [];
    for (const name of tailwind.inStylesheetOrder(classes)) {
      // Registered properties repeat from class to class, and say nothing of the look.
      const rules = tailwind.cssOf(name)?.replace(/^@property [^]*?^}\n?/gm, '') ?? '';
      if (css.length + rules.length > MAX_CSS_LENGTH) omitted.push(name);
      else css += rules;
    }
    return {
      class_string: classes.join(' '),
      is_static: isStatic,
      css,
      ...(omitted.length > 0 && { css_omitted_for: omitted }),
      ...reportFindings(await project.check(element)),
    };
  },
});
