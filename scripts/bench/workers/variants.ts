// Arguments: a library and a workload. Prints the nanoseconds a call of its best pass.
import { cpuTime } from '../lib/cpu-time';
import { BUTTON, propsOf, type Props } from './variants-inputs';

type Button = (props: Props) => string;

const PASSES = 8;

const LIBRARIES: Record<string, () => Promise<Button>> = {
  // What `sz={[button(props), props.className]}` compiles to.
  async 'csszyx, compiled'() {
    const { __szLayers, __szv } = await import('@csszyx/runtime/internal');
    const { outlineVariants } = await import('../../../packages/core/src/index');
    const button = __szv(BUTTON.objects, outlineVariants(BUTTON.objects));
    return (props) => __szLayers(button(props), props.className);
  },
  async 'csszyx, no build'() {
    const { _szMerge, szv } = await import('@csszyx/runtime');
    const button = szv(BUTTON.objects);
    return (props) => _szMerge(button(props), props.className);
  },
  async 'cva + tailwind-merge'() {
    const { cva } = await import('class-variance-authority');
    const { twMerge } = await import('tailwind-merge');
    const { base, ...config } = BUTTON.strings;
    const button = cva(base, config);
    return (props) => twMerge(button(props));
  },
  async 'tailwind-variants'() {
    return (await import('tailwind-variants')).tv(BUTTON.strings);
  },
};

const [library = '', workload] = process.argv.slice(2);
const button = await LIBRARIES[library]?.();
if (!button) throw new Error(`There is no library named ${library}.`);

const calls = propsOf(workload === 'override');
let best = Infinity;
let checksum = 0;
for (let pass = 0; pass < PASSES; pass++) {
  const start = cpuTime();
  // Reading a character makes each library pay for flattening its result.
  for (const props of calls) checksum += button(props).charCodeAt(9);
  best = Math.min(best, ((cpuTime() - start) * 1e6) / calls.length);
}
if (!checksum) throw new Error(`${library} did no work.`);
console.log(best);
