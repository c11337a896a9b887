import { transformOxc } from '@csszyx/compiler';
import * as runtime from '@csszyx/runtime';
import * as internal from '@csszyx/runtime/internal';
import { judge, type DesignSystem } from '@csszyx/tailwind';
import * as cva from 'class-variance-authority';
import { clsx, type ClassValue } from 'clsx';
import { transformSync } from 'esbuild';
import { twMerge } from 'tailwind-merge';
import * as tv from 'tailwind-variants';
import { system } from './project';

const cn = (...inputs: ClassValue[]): string => twMerge(clsx(inputs));

const MODULES: Record<string, unknown> = {
  csszyx: runtime,
  'csszyx/internal': internal,
  clsx: { __esModule: true, default: clsx, clsx },
  'class-variance-authority': cva,
  'tailwind-merge': { twMerge },
  'tailwind-variants': tv,
  './utils': { cn },
};

/** Compiles a file as the plugin would, and throws what would fail the build. */
export function build(source: string, filename: string, design: DesignSystem = system): string {
  const { code, diagnostics, uses } = transformOxc(source, filename, { theme: design.theme });
  const problems = [...diagnostics, ...uses.flatMap((use) => judge(use, design)?.finding ?? [])];
  if (problems[0]) throw new Error(`${filename}: ${problems[0].message}`);
  return code;
}

/** Stands for a class: its CSS without its name, which a legacy spelling changes. */
export function lookOf(name: string, design: DesignSystem = system): string {
  const withoutName = (selector: string): string =>
    selector.replace(/\\3(\d) |\\(.)/g, '$1$2') === `.${name}` ? '&' : selector;
  return design.cssOf(name)?.replace(/\.(\\3\d |\\.|[\w-])+/g, withoutName) ?? name;
}

/**
 * Runs a module with the real helpers and runtime. Its default export takes props and gives elements,
 * of which this gives the sorted classes. A component merges what it is given, as shadcn's do.
 */
export function renderer(source: string): (props: object) => string[][] {
  runtime.initRuntime({ theme: system.theme });
  const { code } = transformSync(build(source, 'case.tsx'), {
    loader: 'tsx',
    format: 'cjs',
    jsxFactory: 'h',
    tsconfigRaw: {},
  });
  const h = (tag: unknown, props: { className?: string } | null): string[] => {
    const classes = tag === 'Merging' ? cn(props?.className) : props?.className || '';
    // A template prints these where a condition fails.
    const names = classes.split(/\s+/).filter((name) => !/^(false|undefined|null|)$/.test(name));
    return [...new Set(names.map((name) => lookOf(name)))].sort();
  };
  const module = { exports: {} as { default: (props: object) => string[][] } };
  const run = new Function('module', 'require', 'h', 'Box', code);
  run(module, (name: string) => MODULES[name], h, 'Merging');
  return module.exports.default;
}

/** Every combination of the values. */
export function combinations(values: Record<string, readonly unknown[]>): object[] {
  return Object.entries(values).reduce<object[]>(
    (all, [name, options]) =>
      all.flatMap((props) => options.map((value) => ({ ...props, [name]: value }))),
    [{}],
  );
}
