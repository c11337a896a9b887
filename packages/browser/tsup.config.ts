import { browserScript } from '../../scripts/build/browser-script';

export default { ...browserScript(), clean: true };
