const base = { p: 1, hover: { m: 1 } };
export const inputs = { a: [true, false], b: [true, false] };

export default ({ a, b }, seen) => [
  <p sz={{ ...base, ...(a && { m: 2, w: 3 }), ...(b ? { h: 1 } : { z: 2 }) }} />,
  <p sz={{ ...base, ...(seen('a', a) && { p: 2 }), ...(seen('b', b) && { p: 3, hover: { w: 1 } }) }} />,
  <p sz={{ m: 1, p: 1, ...(seen('a', a) && { p: 2 }), ...(seen('b', b) && { m: 2 }) }} />,
  <p sz={{ ...(seen('overridden', a) && { p: 2 }), p: 3 }} />,
  <p sz={{ [a ? 'hover' : 'focus']: { p: 1 } }} />,
];
