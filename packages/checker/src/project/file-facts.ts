import { versionOf } from '@csszyx/tailwind';
import { sourceAt } from '../disk/source-text';
import { STYLESHEET } from './listing';
import { scanScript, type ScriptedClasses } from './scan-script';
import { scanStylesheet, type StylesheetFacts } from './scan-stylesheet';

export type FileFacts = StylesheetFacts & ScriptedClasses;

const NOTHING: FileFacts = { ...scanStylesheet(''), ...scanScript('') };
// `import 'swiper/css'`, and any string that names a stylesheet, as in Nuxt's `css: […]`.
const IMPORT = /\bimport\s*['"]([^'"\n]+)['"]|['"]([^'"\s]+\.s?css)(?:\?url)?['"]/g;
const STYLE_BLOCK = /<style\b([^<>]*)>([^]*?)(?:<\/style|$)/gi;

/** What each stylesheet, script or template adds to the global styles. Only an edit rereads it. */
export function createFactsReader(): (path: string) => FileFacts {
  const known = new Map<string, { version: string; facts: FileFacts }>();
  return (path) => {
    const version = versionOf(path);
    let entry = known.get(path);
    if (entry?.version !== version) known.set(path, (entry = { version, facts: readFacts(path) }));
    return entry.facts;
  };
}

function readFacts(path: string): FileFacts {
  const text = sourceAt(path);
  if (STYLESHEET.test(path)) {
    // Tailwind's own output holds the classes of an older build.
    if (text.slice(0, 200).includes('/*! tailwindcss v')) return NOTHING;
    return { ...NOTHING, ...scanStylesheet(text, /\.module\.\w+$/.test(path)) };
  }
  const imports = Array.from(text.matchAll(IMPORT), ([, bare, named]) => bare ?? named ?? '');
  const blocks = /\.(vue|svelte|astro|html?)$/i.test(path)
    ? Array.from(text.matchAll(STYLE_BLOCK), ([, attributes = '', css = '']) =>
        scanStylesheet(css, isScoped(path, attributes)),
      )
    : [];
  const script = scanScript(text);
  if (imports.length + blocks.length + script.scripted.size === 0) return NOTHING;
  return {
    ...script,
    classes: new Set(blocks.flatMap(({ classes }) => [...classes])),
    variables: new Set(blocks.flatMap(({ variables }) => [...variables])),
    imports: [...imports, ...blocks.flatMap((block) => block.imports)],
  };
}

function isScoped(path: string, attributes: string): boolean {
  return /\.(svelte|astro)$/i.test(path)
    ? !/\b(global|is:inline)\b/.test(attributes)
    : /\b(scoped|module)\b/.test(attributes);
}
