// Arguments: `babel` or `migrate`, and the project's folder.
import { readdirSync, readFileSync } from 'node:fs';
import { cpuTime } from '../lib/cpu-time';

const [tool, folder = ''] = process.argv.slice(2);
process.chdir(folder);

if (tool === 'babel') {
  const { parse } = await import('@babel/parser');
  for (const name of readdirSync('src')) {
    parse(readFileSync(`src/${name}`, 'utf8'), {
      sourceType: 'module',
      plugins: ['jsx', 'typescript'],
    });
  }
} else {
  const { run } = await import('@csszyx/cli');
  const status = await run(['migrate']);
  if (status !== 0 || !readFileSync('src/view-0.tsx', 'utf8').includes('sz=')) {
    throw new Error('The migration did not do its work.');
  }
}
const peak = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ cpu: cpuTime(), wall: performance.now(), peak }));
