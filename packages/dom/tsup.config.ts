import { library } from '../../scripts/build/tsup-preset';

export default library({ browser: ['index', 'jsx-runtime', 'jsx-dev-runtime', 'sz'] });
