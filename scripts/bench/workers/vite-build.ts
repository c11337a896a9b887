// Argument: the folder of an app. The figures are the whole process's, start-up included.
import { build } from 'vite';
import { cpuTime } from '../lib/cpu-time';

await build({ root: process.argv[2], logLevel: 'error' });
const memory = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify({ cpu: cpuTime(), wall: performance.now(), memory }));
