/// <reference lib="dom" />
import { fileURLToPath } from 'node:url';
import { classesOf, runtimeValueOf, VOCABULARY, type KeyRow, type Theme } from '@csszyx/core';
import { __unstable__loadDesignSystem as loadDesignSystem, compile } from '@tailwindcss/node';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../../scripts/testing/browser';
import { initRuntime } from '../src/index';
import * as internal from '../src/internal';

const base = fileURLToPath(new URL('.', import.meta.url));
const converters = internal as unknown as Record<string, (value: unknown) => string | undefined>;

const VALUES: unknown[] = [
  ...[3, -2, 0, 1.5, 75, '4', '-4', '1.5', true, '50%', '1/2', '-1/3', '-full', '-px', '-tight'],
  ...['7px', '-7px', '[9px]', '-[9px]', 'calc(1rem + 2px)', 'calc(1rem_+_2px)', 'min-content'],
  ...['20deg', '2s', '1fr 2fr', '[a] 1fr [b]', 'url(#a_b)', '"a_b; c"', 'unset'],
  ...['--length', '(--length)', '-(--length)', '--number', '--missing,5px'],
];

const COLORS: unknown[] = [
  ...['blue-500', 'blue-500/20', 'black/[.35]', 'black/[35%]', 'white/(--alpha)', 'current/50'],
  ...['#123456', '[#123456]/50', 'rgb(1 2 3/50%)', 'currentColor', '--tint', '(color:--tint)/50'],
  ...[20, 0, 0.5, 0.05, 33.3, '0.5', '78%', '--alpha', 'faint', undefined].map((op) => ({
    color: 'red-500',
    op,
  })),
];

const VARIABLES = ':root { --length: 11px; --number: 2; --alpha: 40%; --tint: #abcdef }';

/** A value of the right type for each namespace, different for each `step`. */
function tokenValue(namespace: string, step: number): string {
  if (/color$|^(fill|stroke)$/.test(namespace)) return `rgb(${step} 2 3)`;
  if (/rotate|skew/.test(namespace)) return `${step}deg`;
  if (/duration|delay/.test(namespace)) return `${step}ms`;
  if (/opacity|bright|contrast|saturate|scale|invert|sepia|stop|stretch/.test(namespace)) {
    return `${step}%`;
  }
  return /index|order|weight|clamp|aspect|^grid-(column|row)/.test(namespace)
    ? `${step}`
    : `${step}px`;
}

const ROWS = VOCABULARY.filter((row) => runtimeValueOf(row.key));
const NAMESPACES = [...new Set(ROWS.flatMap((row) => row.namespaces))];

/** Each namespace has a token of its own, and one that all have, to show which is read first. */
const tokens = Object.fromEntries(NAMESPACES.map((name, index) => [name, [`own${index}`, 'any']]));
const THEME_CSS = `@theme static {
  ${NAMESPACES.flatMap((name, index) =>
    (tokens[name] ?? []).map((token) => `--${name}-${token}: ${tokenValue(name, index + 1)};`),
  ).join('\n')}
  --opacity-faint: 15%;
  --default-border-width: 5px;
}`;
tokens.opacity?.push('faint');

function valuesOf(row: KeyRow): unknown[] {
  return [
    ...(row.accepts.includes('color') ? COLORS : VALUES),
    ...Object.keys({ ...row.keywords, ...row.synonyms }),
    ...row.namespaces.flatMap((namespace) => tokens[namespace] ?? []),
  ];
}

interface Case {
  readonly label: string;
  readonly literal: string;
  readonly variable: string;
  readonly style: Record<string, string>;
  /** The properties that either class declares. */
  readonly properties: string[];
}

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

/** The labels of the values whose variable gives another computed style than their literal. */
async function differences(rows: readonly KeyRow[], prefix?: string): Promise<string[]> {
  const theme: Theme = { prefix, tokens };
  initRuntime({ theme });
  const sheet = `@import 'tailwindcss' source(none) ${prefix ? `prefix(${prefix})` : ''}; ${THEME_CSS}`;
  const system = await loadDesignSystem(sheet, { base });
  const classOf = (sz: object): string => classesOf(sz, prefix && `${prefix}:`).join(' ');
  const declaredBy = (name: string): string[] =>
    system
      .candidatesToCss([name])[0]
      ?.replace(/@property[^}]*}/g, '')
      .match(/(?<=^\s*)[\w-]+(?=: )/gm) ?? [];

  const cases: Case[] = [];
  for (const row of rows) {
    const { converter = '', themeVariables = [] } = runtimeValueOf(row.key) ?? {};
    const promised = new RegExp(`^(${themeVariables.join('|').replaceAll('*', '.+')})$`);
    const variable = classOf({ [row.key]: '--sz-value' });
    const properties = declaredBy(variable);
    expect(properties, variable).not.toEqual([]);

    for (const value of new Set(valuesOf(row))) {
      const literal = classOf({ [row.key]: value });
      const declared = declaredBy(literal);
      // The value has no CSS as a literal, or belongs to another key of the same root.
      if (!declared.some((name) => properties.includes(name))) continue;
      const css = converters[converter]?.(value);
      const style = {};
      const applies = internal.__szVar(style, '--sz-value', css);
      if (!JSON.stringify(value).includes('--')) {
        for (const name of css?.match(/--[\w-]+/g) ?? []) {
          expect(prefix ? name.replace(`--${prefix}-`, '--') : name).toMatch(promised);
        }
      }
      cases.push({
        label: `${row.key}: ${JSON.stringify(value)}`,
        literal,
        variable: applies ? variable : '',
        style,
        properties: [...new Set([...properties, ...declared])],
      });
    }
  }
  expect(cases.length).toBeGreaterThan(rows.length * 15);

  const compiler = await compile(sheet.replace('source(none)', '$& theme(static)'), {
    base,
    onDependency: () => {},
  });
  const css = compiler.build(cases.flatMap(({ literal, variable }) => [literal, variable]));
  const page = await browser.newPage();
  await page.setContent('<!doctype html>');
  await page.addStyleTag({ content: css + VARIABLES });
  return page.evaluate(compareInPage, cases);
}

function compareInPage(cases: Case[]): string[] {
  // Out of the layout, an element shows computed values and not used ones.
  document.body.hidden = true;
  const probe = document.body.appendChild(document.createElement('div'));

  /** The text of an untyped variable may differ, so it is read as a colour, a length and a time. */
  function meaningOf(text: string): string {
    probe.style.cssText = `color: ${text}; width: ${text}; transition-delay: ${text}`;
    const { color, width, transitionDelay } = getComputedStyle(probe);
    return [color, width, transitionDelay].join();
  }

  function render(className: string, { style, properties }: Case): () => string {
    const isPlaceholder = className.includes('placeholder');
    const element = document.createElement(isPlaceholder ? 'input' : 'div');
    element.className = className;
    for (const [name, css] of Object.entries(style)) element.style.setProperty(name, css);
    document.body.append(element);
    return () => {
      const computed = getComputedStyle(element, isPlaceholder ? '::placeholder' : '');
      return properties
        .map((name) => {
          const value = computed.getPropertyValue(name).replaceAll(/\b0(px|%)/g, '0');
          if (!name.startsWith('--') || /gradient|scrollbar/.test(name)) return value;
          // The other variables show in a real property that the class sets too.
          return /color|width|duration/.test(name) ? meaningOf(value) : '';
        })
        .join();
    };
  }

  return cases
    .map((item) => [item.label, render(item.literal, item), render(item.variable, item)] as const)
    .flatMap(([label, literal, variable]) => (literal() === variable() ? [] : label));
}

/** The exceptions that docs/runtime-values.md lists. */
const EXCEPTIONS = [
  // No class, since the literal does more than set the value.
  /^(colSpan|rowSpan): "full"$|^lineClamp: "none"$|^(scale|translate): "3d"$/,
  /^bgImg: "gradient-|^mask: "(radial|linear-)/,
  // Zero, which looks the same.
  /^(outline|blur|backdropBlur|translate): "none"$/,
  // It acts as `unset`.
  /^ringOffsetColor: "inherit"$/,
  // Tailwind's class for such a token sets `perspective` too.
  /^perspectiveOrigin: "(any|own\d+)"$/,
  // Invalid CSS unsets the property, where a literal would leave the earlier value.
  /^border\w*: "-7px"$/,
];

test('a variable gives the computed style of the literal, under every key', async () => {
  const labels = await differences(ROWS);
  expect(labels.filter((label) => !EXCEPTIONS.some((known) => known.test(label)))).toEqual([]);
  expect(EXCEPTIONS.filter((known) => !labels.some((label) => known.test(label)))).toEqual([]);
});

test('and under a prefix', async () => {
  const rows = ROWS.filter(({ key }) => /^(p|maxW|bg|rounded|border|leading)$/.test(key));
  expect(await differences(rows, 'tw')).toEqual(['border: "-7px"']);
});
