import type { Host } from '../host';
import { astro } from './astro';
import { svelte } from './svelte';
import { vue } from './vue';

export const HOSTS: readonly Host[] = [vue, svelte, astro];
