// Arguments: those of `tsc`. The figures are the whole process's, and a type error fails it.
import { createRequire } from 'node:module';
import { cpuTime } from '../lib/cpu-time';

process.on('exit', () => {
  const memory = process.resourceUsage().maxRSS / 1024;
  console.log(JSON.stringify({ cpu: cpuTime(), wall: performance.now(), memory }));
});
createRequire(import.meta.url)('typescript/lib/tsc.js');
