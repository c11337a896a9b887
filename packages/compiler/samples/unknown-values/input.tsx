import { absent } from './nowhere';
const mutated = { p: 1 };
mutated.p = 2;
const nested = { hover: { p: 1 } };
const alias = nested.hover;
alias.p = 2;
const shared = { p: 1 };
const tweak = (look) => Object.assign(look, { m: 1 });
tweak(shared);

export const inputs = { look: [{ m: 3 }], side: ['center'], key: ['p'] };

export default ({ look, side, key }) => {
  let current = { p: 1 };
  current = look;
  return [
    <p sz={look} />,
    <p sz={{ p: 1, ...look }} />,
    <p sz={{ hover: look }} />,
    <p sz={{ [key]: 1 }} />,
    <p sz={{ textAlign: side }} />,
    <p sz={current} />,
    <p sz={mutated} />,
    <p sz={nested} />,
    <p sz={shared} />,
    <p sz={absent} />,
    <p sz={JSON.parse('{"p":7}')} />,
    <p sz={[{ p: 1 }, look]} />,
  ];
};
