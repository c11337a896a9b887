import type { DynamicProject } from '@csszyx/core';
import { getState } from '@csszyx/runtime/state';
import type { Generator } from './generate/generator';
import { dynamicState, type Source } from './state';

export const EMPTY_PROJECT: DynamicProject = {
  css: '',
  imports: {},
  modules: {},
  built: [],
  found: [],
  renamed: {},
};

function loadStock(): Promise<DynamicProject> {
  const prefix = getState().theme?.prefix;
  const css = `@import 'tailwindcss'${prefix ? ` prefix(${prefix})` : ''};`;
  return Promise.resolve({ ...EMPTY_PROJECT, css });
}

export function currentSource(): Source {
  const state = dynamicState();
  return state.configured ?? state.source ?? (state.stock ??= { load: loadStock });
}

/** Loads Tailwind and the stylesheet, side by side. After a failure, the next call tries again. */
export function loadGenerator(source: Source): Promise<Generator> {
  return (source.generator ??= Promise.all([import('./generate/generator'), source.load()])
    .then(([{ createGenerator }, project]) => createGenerator(project))
    .catch((cause: unknown) => {
      source.generator = undefined;
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`dynamic() could not load Tailwind with the app's stylesheet: ${reason}`, {
        cause,
      });
    }));
}
