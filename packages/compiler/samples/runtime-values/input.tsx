export const inputs = { width: [3, '50%', undefined], color: ['blue-500'] };
const size = 1;

export default ({ width, color }, seen) => {
  let n = 1;
  n = 5;
  const rest = { id: 'rest', style: { top: 0 } };
  return [
    <p sz={{ p: 1, w: seen('width', width), hover: { bg: color } }} />,
    <p className={color} style={{ left: 0 }} sz={{ w: width }} />,
    <p {...rest} key="k" title="t" sz={{ w: width }} />,
    <p sz={{ w: width }} id="own" {...rest} />,
    <p sz={[{ w: 9 }, { w: width }]} />,
    <p sz={{ p: n }} />,
    ((size) => <p sz={{ p: size }} />)(2),
    <p sz={{ '--gap': width, css: { tabSize: width }, bg: { color: 'black', op: n } }} />,
  ];
};
