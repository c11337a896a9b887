import type { TemplateExtension } from '../file-kinds';
import type { Host } from '../host';
import { astro } from './astro';
import { svelte } from './svelte';
import { tardis } from './tardis';
import { torpor } from './torpor';
import { vue } from './vue';

export const HOSTS: Readonly<Record<TemplateExtension, Host>> = {
  vue,
  svelte,
  astro,
  torp: torpor,
  tardis,
};
