const sizes = { sm: { h: 9, px: 3 }, md: { h: 10 } } as const;
const steps = [{ opacity: 50 }, { opacity: 70 }];
const tones = { calm: { bg: 'sky-100', fg: 'sky-900' }, loud: { bg: 'red-100', fg: 'red-900' } };
type Shade = 500 | 700;
export const inputs = { size: ['sm', 'md', 'other'], step: [0, 1], hue: ['red'], shade: [500, 700] };

export default ({ size, step, hue, shade }: { size: string; step: number; hue: 'red' | 'blue'; shade: Shade }, seen) => {
  const tone = tones[step ? 'loud' : 'calm'];
  return [
    <p className={(() => { const __sz0 = seen('size', size); return __sz0 === "sm" ? "h-9 px-3" : __sz0 === "md" ? "h-10" : ""; })()} />,
    <p className={size === "sm" ? "h-9 px-3" : "h-10"} />,
    <p className={(() => { const __sz0 = (sizes[size] || (step && { p: 1 })); return __sz0 ? ((__sz0?.h === 9 ? " h-9" : __sz0?.h === 10 ? " h-10" : "") + (__sz0?.px === 3 ? " px-3" : "") + (__sz0?.p === 1 ? " p-1" : "")).slice(1) : ""; })()} />,
    <p className={((`${step}` === "0" ? " opacity-50" : `${step}` === "1" ? " opacity-70" : "") + (size === "sm" ? " h-9" : size === "md" ? " h-10" : "")).slice(1)} />,
    <p className={(tone?.bg === "red-100" ? "bg-red-100" : "bg-sky-100") + (tone?.fg === "red-900" ? " text-red-900" : " text-sky-900")} />,
    <p className={(hue === "red" ? shade === 500 ? "bg-red-500 " : shade === 700 ? "bg-red-700 " : "" : hue === "blue" ? shade === 500 ? "bg-blue-500 " : shade === 700 ? "bg-blue-700 " : "" : "") + (step ? "text-gray-100" : "text-gray-900")} />,
    steps.map((each) => <p className={each?.opacity === 50 ? "opacity-50" : "opacity-70"} />),
  ];
};
