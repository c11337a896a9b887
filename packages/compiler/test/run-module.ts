import { classesOf, createMerger, SEALED } from '@csszyx/core';
import * as runtime from '@csszyx/runtime';
import * as internal from '@csszyx/runtime/internal';
import { transformSync } from 'esbuild';

const merge = createMerger();

/** What `sz` means with no compiler: each item is lowered when it is rendered, and the later wins. */
export function interpret(...values) {
  const layers = values.flat(Infinity).filter((item) => item && item !== true);
  return merge(
    layers.map((item) => SEALED + (typeof item === 'string' ? item : classesOf(item).join(' '))),
  );
}

function element(type, props, ...children) {
  const rendered = {};
  const styles = [];
  for (const [name, value] of Object.entries(props ?? {})) {
    if (name === 'className' || name === 'class' || name === 'sz') styles.push(value);
    if (name !== 'sz') rendered[name] = value;
  }
  if (props && 'sz' in props)
    rendered['class' in props ? 'class' : 'className'] = interpret(styles);
  return children.length > 0 ? { ...rendered, children } : rendered;
}

/**
 * Runs a module, compiled or not. An element is its props, and an `sz` that is still there is
 * interpreted. `load` gives the source of any import but the runtime.
 */
export function runModule(code, load = () => undefined) {
  const { code: script } = transformSync(code, {
    loader: 'tsx',
    format: 'cjs',
    jsxFactory: 'h',
    jsxFragment: '""',
  });
  const require = (specifier) => {
    if (specifier.endsWith('/internal')) return internal;
    return /csszyx/.test(specifier) ? runtime : runModule(load(specifier), load);
  };
  const module = { exports: {} };
  new Function('module', 'exports', 'require', 'h', script)(
    module,
    module.exports,
    require,
    element,
  );
  return module.exports;
}
