const base = { p: 4, bg: 'gray-100' };
export const inputs = { a: [true, false], b: [true, false], className: ['p-1 mine', undefined] };

export default ({ a, b, className }, seen) => [
  <p sz={[{ hover: { p: 1 } }, { hover: { m: 2 } }]} />,
  <p sz={[{ text: 'white' }, { text: 'sm' }, { block: true }, { display: 'grid' }]} />,
  <p sz={[{ px: 4, p: 8 }, 'mine', null, false]} />,
  <p sz={[base, a && { bg: 'blue-500' }]} />,
  <p sz={[base, a && { px: 1 }, b && { py: 1, bg: 'black' }]} />,
  <p sz={[base, seen('a', a) && { bg: 'black' }, seen('b', b) && [{ bg: 'white' }, 'm-1']]} />,
  <p sz={[base, a && { m: 1 }, className]} />,
  <p sz={[a ? [base, className] : { m: 1 }, { p: 2 }]} />,
];
