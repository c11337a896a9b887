import { escapeCss } from './escape';
import { kebabCase } from './kebab-case';
import { IRREGULAR } from './names';
import * as keys from '../tables.generated';

// This folder ships to browsers under a size budget: `+` compresses better than a template, and an
// arrow better than `function`.

/** Whether Tailwind takes the text with no brackets. */
const isToken = (name: string, text: string, value: unknown): boolean => {
  if (keys.CSS_WORD.test(name + ' ' + text)) return false;
  if (/^\d+%$/.test(text)) return keys.PERCENT.test(name);
  if (/^-?[\d.]+$/.test(text)) {
    // A decimal that is a factor goes in brackets: `grow-[2.5]`.
    return (
      !keys.UNITLESS.test(name) &&
      !(
        /\./.test(text) &&
        (keys.DECIMAL.test(name) || (typeof value === 'string' && keys.FACTOR.test(name)))
      )
    );
  }
  // `-1/2`, `blue-500`, `2xl`, `3d`, `lg/7` and `black/[.5]`, but not `16px` or `4/2.5`.
  // Only a colour has a token `inherit`, and a colour is never two words joined by `_`.
  return (
    /^-?(\d+\/\d+|(?![\d.]+(?!x|d$)[a-z/])\w[\w.-]*(\/\S+)?)$/.test(text) &&
    (keys.COLOR.test(name) || !/^inherit$|_/.test(text))
  );
};

/** Puts plain CSS in brackets and a variable in parentheses, with a hint where it needs one. */
const wrap = (name: string, css: string): string => {
  // `[10px]/6` and `-(--x)` are Tailwind's own syntax. The grid lines `[a] 1fr [b]` are not.
  if (/^-?[[(](?![\w -]*\][^/])/.test(css)) return css;
  const hint = keys.LENGTH_HINT.test(name)
    ? 'length:'
    : keys.LAST_WORD_HINT.test(name)
      ? name.replace(/.*-/, '') + ':'
      : name === 'font-family'
        ? 'family-name:'
        : '';
  // A modifier stays outside: `--tint/50` → `(--tint)/50`.
  if (/^--[\w-]+(,.*|$|(?=\/))/.test(css))
    return css.replace(/^--[\w-]+(,.*|$|(?=\/))/, '(' + hint + '$&)');
  // Tailwind cannot tell the type of a variable, or of a spaced list of functions.
  const isOpaque = /^var\(|^inherit$|\),? \S+\(/.test(css);
  // It takes a shadow that starts with a colour for that colour.
  const isColorFirst = /shadow$/.test(name) && /^(#|\w+\().* /.test(css);
  return '[' + (isColorFirst ? 'shadow:' : isOpaque ? hint : '') + escapeCss(css) + ']';
};

/**
 * The class for a string, a number or `true`, or the empty string for an absent value.
 *
 * @param name The key whose rules apply, by its name in the tables.
 * @param root Takes the place of that key's root. Under the name `css` it is the property.
 */
export const classOf = (name: string, value: unknown, root?: string): string => {
  if ((!value && value !== 0) || keys.NO_CLASS.test(name)) return '';
  let text = value === true ? '' : ('' + (value as string)).replace(/[\t-\r]/g, ' ').trim();
  if (/!$/.test(text))
    return classOf(name, text.replace(/(?<![! ])[! ]+$/, '') || true, root) + '!';

  if (name === 'animation-delay')
    text = text.replace(/^--[\w-]+(,.*|$|(?=\/))/, 'var($&)').replace(/\d$/, '$&ms');
  if (name === 'content') text = text.replace(/^"([^"']*)"$/, "'$1'");
  if (keys.GAINS_PERCENT.test(name)) text = text.replace(/^[\d.]+$/, '$&%');
  const isBare = isToken(name, text, value);
  // Some roots are the name without its last word.
  root ??=
    IRREGULAR.get(name + '-') ??
    (keys.SHORT_ROOT.test(name) ||
    (/-color$/.test(name) && keys.COLOR.test(name)) ||
    (isBare && keys.KEYWORD_ROOT.test(name))
      ? name.replace(/-\w+$/, '')
      : name);

  if (/^(css|animation-delay)$/.test(name)) {
    return '[' + (/^--/.test(root) ? root : kebabCase(root)) + ':' + escapeCss(text) + ']';
  }
  if (!text) return name || root;
  if (keys.NAME.test(name)) return name + '/' + text;
  if (!isBare) text = wrap(name, text);
  return (
    IRREGULAR.get(name + '-' + text) ??
    (isBare && keys.NO_ROOT.test(name)
      ? text
      : /^-/.test(text)
        ? '-' + root + text
        : root + '-' + text)
  );
};
