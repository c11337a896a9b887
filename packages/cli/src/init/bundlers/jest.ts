import type { Bundler } from '../bundler';
import { wrapExport } from '../wrap-export';

export const jest: Bundler = {
  name: 'Jest',
  config: 'jest.config',
  package: 'jest',
  plugin: {
    modules: ['csszyx/jest', '@csszyx/unplugin/jest'],
    instructions: `import { withCsszyx } from 'csszyx/jest';

export default withCsszyx(config);`,
    edit: (path, text) => wrapExport(path, text, 'csszyx/jest'),
  },
};
