import { join } from 'node:path';
import { ROOT } from '../../../scripts/build/workspace';
import { buildVsix } from './build-vsix';

await buildVsix(process.argv[2] ?? join(ROOT, 'tarballs'));
