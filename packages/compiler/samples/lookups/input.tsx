const sizes = { sm: { h: 9, px: 3 }, md: { h: 10 } } as const;
const steps = [{ opacity: 50 }, { opacity: 70 }];
const tones = { calm: { bg: 'sky-100', fg: 'sky-900' }, loud: { bg: 'red-100', fg: 'red-900' } };
type Shade = 500 | 700;
export const inputs = { size: ['sm', 'md', 'other'], step: [0, 1], hue: ['red'], shade: [500, 700] };

export default ({ size, step, hue, shade }: { size: string; step: number; hue: 'red' | 'blue'; shade: Shade }, seen) => {
  const tone = tones[step ? 'loud' : 'calm'];
  return [
    <p sz={sizes[seen('size', size)]} />,
    <p sz={sizes[size] ?? sizes.md} />,
    <p sz={sizes[size] || (step && { p: 1 })} />,
    <p sz={[steps[step], { h: sizes[size]?.h }]} />,
    <p sz={{ bg: tone.bg, color: tone.fg }} />,
    <p sz={{ bg: `${hue}-${shade}`, color: `gray-${step ? 100 : 900}` }} />,
    steps.map((each) => <p sz={each} />),
  ];
};
