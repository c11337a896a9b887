import type { CompiledModule } from './compile-module';
import { withSlashes } from './paths';

export interface SourceMap {
  version: number;
  file: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Reading `result.map` makes it, so call this only if the bundler wants one. */
export function sourceMapOf({ path, source, result }: CompiledModule): SourceMap | undefined {
  if (!result.map) return undefined;
  const { version, names, mappings } = result.map;
  const sources = [withSlashes(path)];
  return { version, file: '', sources, sourcesContent: [source], names: [...names], mappings };
}

/** The compiled code with its map in a comment, for tools that take no other. */
export function withInlineMap(module: CompiledModule, code = module.result.code): string {
  const map = sourceMapOf(module);
  if (!map) return code;
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  return `${code}\n//# source${'MappingURL'}=data:application/json;base64,${data}\n`;
}
