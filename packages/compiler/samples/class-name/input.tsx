export const inputs = { on: [true, false], className: ['p-8 mine', undefined] };

export default ({ on, className }) => [
  <p className="js-hook p-2 m-1" id="a" sz={{ p: 4 }} />,
  <p sz={{ p: 4, m: 1 }} className="p-2" />,
  <p className="px-4 p-8" sz={{ m: 1 }} />,
  <p
    className={on ? 'p-1' : 'flex'}
    title="between"
    sz={{ p: 2 }}
  />,
  <p sz={{ p: 1, m: 1 }} className={className} />,
  <p className={className} sz={{ p: 1, m: 1 }} />,
  <p class="flex" sz={{ display: 'grid' }} />,
];
