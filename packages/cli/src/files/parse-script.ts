import { parseSync, type Program } from 'oxc-parser';

/** Nothing if the script does not parse. Any JavaScript file may hold JSX. */
export function parseScript(path: string, text: string): Program | undefined {
  const lang = /\.[cm]?ts$/i.test(path) ? 'ts' : /\.tsx$/i.test(path) ? 'tsx' : 'jsx';
  const { errors, program } = parseSync(path, text, { lang, preserveParens: false });
  return errors.length > 0 ? undefined : program;
}
