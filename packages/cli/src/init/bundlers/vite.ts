import type { Bundler } from '../bundler';
import { listedPlugin } from './plugin-lists';

export const vite: Bundler = {
  name: 'Vite',
  config: 'vite.config',
  package: 'vite',
  plugin: listedPlugin('vite'),
};
