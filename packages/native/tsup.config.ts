import { library } from '../../scripts/build/tsup-preset';

export default library({ browser: ['index', 'react-native'] });
