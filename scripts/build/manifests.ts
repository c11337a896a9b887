import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { derivedManifests } from './derived-manifests';

for (const { folder, manifest } of derivedManifests()) {
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
}
