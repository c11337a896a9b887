import type { Plugin } from 'vite';
import type { Project } from '../project/project';
import { stampHtml } from './html';

/** Stamps each HTML page of an app that uses hydration recovery. */
export function recoveryPlugin(getProject: () => Project): Plugin {
  return {
    name: 'csszyx:recovery',
    transformIndexHtml: {
      order: 'pre',
      async handler(html) {
        const project = getProject();
        await project.settled();
        return project.stamp && stampHtml(html, project.stamp);
      },
    },
  };
}
