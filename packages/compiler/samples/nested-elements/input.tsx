export const inputs = { on: [true, false] };

export default async ({ on }, seen) => [
  <p sz={{ p: seen('inner', <b sz={{ m: 1 }} />) ? 1 : 2 }} />,
  <p className={(<b sz={{ m: 2 }} />).className} icon={<i sz={{ m: 3 }} />} sz={{ p: 1 }} />,
  <p sz={[{ p: 1 }, (await on) && { p: 2 }, seen('after', on) && { p: 3 }]} />,
];
