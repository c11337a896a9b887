export const inputs = { a: [true, false], b: [true, false] };

export default ({ a, b }, seen) => [
  <p sz={a ? { p: 1 } : { p: 2 }} />,
  <p sz={{ m: 1, p: seen('a', a) ? 1 : seen('b', b) ? 2 : 3 }} />,
  <p sz={{ p: seen('a', a) ? 1 : 2, hover: seen('b', b) && { m: 1 } }} />,
  <p sz={{ bg: { color: a ? 'black' : 'white', op: seen('b', b) ? 10 : 20 } }} />,
  <p sz={{ hidden: !a, italic: b, underline: a === b }} />,
  <p sz={{ touchPanX: 'x', touch: a ? 'none' : undefined }} />,
  <p sz={a && b && { p: 1 }} />,
];
