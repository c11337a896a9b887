import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

type ConfigFunction = (...parameters: unknown[]) => object | Promise<object>;

const CONFIG_FRAME =
  /(?:\(|at (?:async )?)((?:file:|\/|\w:\\).*[\\/](?:next|jest)\.config\.[\w.]+)[?:]/;

/** Extends a config, or the one that a function gives. `extend` also gets the config's folder. */
export function wrapConfig<Config extends object>(
  config: Config | undefined,
  extend: (config: object, folder: string) => object,
): Config {
  const folder = folderOfConfig();
  if (typeof config !== 'function') return extend(config ?? {}, folder) as Config;
  const extended: ConfigFunction = async (...parameters) =>
    extend(await (config as ConfigFunction)(...parameters), folder);
  return extended as Config;
}

/** A config is told nothing of its folder, and `next build apps/web` runs in another. */
function folderOfConfig(): string {
  const file = CONFIG_FRAME.exec(new Error().stack ?? '')?.[1];
  if (!file) return realpathSync('.');
  return realpathSync(dirname(file.startsWith('file:') ? fileURLToPath(file) : file));
}
