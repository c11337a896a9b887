// Arguments: a library, a workload and the URL of the compiled button. Prints the nanoseconds a
// call of its best pass.
import { bestPass } from '../lib/best-pass';
import { BUTTON, propsOf, type Props } from './variants-inputs';

type Button = (props: Props) => string;

const PASSES = 8;

const [library = '', workload, compiled = ''] = process.argv.slice(2);

const LIBRARIES: Record<string, () => Promise<Button>> = {
  async 'csszyx, compiled'() {
    return ((await import(compiled)) as { default: Button }).default;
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

const button = await LIBRARIES[library]?.();
if (!button) throw new Error(`There is no library named ${library}.`);

const calls = propsOf(workload === 'override');
console.log(bestPass(PASSES, () => calls, button));
