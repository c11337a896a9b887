import type { Host } from '../host';
import { astro } from './astro';
import { svelte } from './svelte';
import { TAGGED_HTML } from './tagged-html';
import { tardis } from './tardis';
import { torpor } from './torpor';
import { vue } from './vue';

export const HOSTS: readonly Host[] = [vue, svelte, astro, torpor, tardis, ...TAGGED_HTML];
