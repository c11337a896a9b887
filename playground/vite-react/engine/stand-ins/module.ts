import { parse } from '@babel/parser';

/** The compiler loads Babel with `require`. Of its parts, the playground needs only the parser. */
export function createRequire(): (name: string) => unknown {
  return (name) => {
    if (name === '@babel/parser') return { parse };
    throw new Error(`The playground does not bundle ${name}.`);
  };
}
