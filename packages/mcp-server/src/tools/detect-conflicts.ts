import { capped, classesAt, isError } from '../findings';
import { classString, configPath, defineTool } from '../tool';

export const detectConflicts = defineTool({
  name: 'detect_css_conflicts',
  description:
    'Finds the classes of one element that set the same CSS property under the same variants, such as `flex grid`, and says which wins: the stylesheet decides that, not the order in the string. A class that only refines another (`p-4 px-2`) is no conflict.',
  input: { class_string: classString, config_path: configPath },

  async run({ class_string: classes, ...request }, open) {
    const findings = await (await open(request)).checkClasses(classes);
    const conflicts = findings.flatMap(({ code, original, conflict, message, help }) =>
      conflict
        ? [{ code, classes: [original, ...conflict.winner.split(' ')], ...conflict, message, help }]
        : [],
    );
    return {
      has_conflicts: conflicts.length > 0,
      ...capped('conflicts', conflicts),
      invalid_classes: [...classesAt(findings.filter(isError), classes)],
    };
  },
});
