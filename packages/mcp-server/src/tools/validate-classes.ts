import { capped, classesAt, isError, reportFindings } from '../findings';
import { classString, configPath, defineTool, strictness } from '../tool';

export const validateClasses = defineTool({
  name: 'validate_class_string',
  description:
    "Checks a class string with the project's own Tailwind, its plugins and its plain CSS. Gives the valid and the invalid classes, the nearest valid class for each invalid one, and warnings of conflicts and duplicates.",
  input: { class_string: classString, config_path: configPath, ...strictness },

  async run({ class_string: classes, ...request }, open) {
    const findings = await (await open(request)).checkClasses(classes);
    const invalid = classesAt(findings.filter(isError), classes);
    const warnings = findings.filter((finding) => !isError(finding));
    return {
      valid_classes: [...new Set(classes.match(/\S+/g))].filter((name) => !invalid.has(name)),
      invalid_classes: [...invalid],
      // For agents written against validators that cannot judge a plugin's classes.
      possibly_valid_classes: [],
      ...capped(
        'warnings',
        warnings.map(({ message }) => message),
      ),
      ...reportFindings(findings),
    };
  },
});
