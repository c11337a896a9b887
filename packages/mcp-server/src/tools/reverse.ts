import { classesToSz } from '@csszyx/core';
import { printSzLine } from '@csszyx/migrate';
import { isTailwindClass } from '@csszyx/tailwind';
import { reportFindings } from '../findings';
import { classString, configPath, defineTool } from '../tool';

export const reverse = defineTool({
  name: 'csszyx_reverse',
  description:
    "Writes Tailwind classes as one sz object that compiles back to them. Classes that are not Tailwind's are listed apart: keep those in className.",
  input: { class_string: classString, config_path: configPath },

  async run({ class_string: classes, ...request }, open) {
    const project = await open(request);
    const system = project.systemForSz();
    const names = [...new Set(classes.match(/\S+/g))];
    const known = names.filter((name) => isTailwindClass(name, system));
    const { sz } = classesToSz(known.join(' '), system.theme);
    return {
      sz,
      source: printSzLine(sz),
      other_classes: names.filter((name) => !isTailwindClass(name, system)),
      ...reportFindings(await project.checkClasses(classes)),
    };
  },
});
