'use client';
import { _sz, _szMerge as merge, szv, type SzObject } from 'csszyx';

export const looks: Record<string, SzObject> = { roomy: { p: 9 } };
const button = szv({
  base: { rounded: 'md' },
  variants: { size: { sm: { h: 8 }, lg: { h: 12 } } },
  defaultVariants: { size: 'sm' },
});
export const inputs = { on: [true, false], className: ['px-1 h-1'], data: [{ p: 9 }] };

export default ({ on, className, data }) => [
  _sz('mine', on && { p: 1 }, [{ m: 1 }]),
  _sz({ p: 1 }, data),
  merge({ px: 4, p: 8 }, on ? { m: 1 } : { m: 2 }, className),
  <p sz={button()} />,
  <p sz={[button({ size: { base: 'sm', md: 'lg' } }), className]} />,
  <p sz={{ hover: button({ size: 'lg' }) }} />,
  <p sz={[{ p: 1 }, data]} />,
];
