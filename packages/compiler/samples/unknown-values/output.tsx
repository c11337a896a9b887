import { __szLayers, __szLower } from "csszyx/internal"; import { absent } from './nowhere';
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
    <p className={__szLayers(__szLower(look))} />,
    <p className={__szLayers(__szLower({ p: 1, ...look }))} />,
    <p className={__szLayers(__szLower({ hover: look }))} />,
    <p className={__szLayers(__szLower({ [key]: 1 }))} />,
    <p className={__szLayers(__szLower({ textAlign: side }))} />,
    <p className={__szLayers(__szLower(current))} />,
    <p className={__szLayers(__szLower(mutated))} />,
    <p className={__szLayers(__szLower(nested))} />,
    <p className={__szLayers(__szLower(shared))} />,
    <p className={__szLayers(__szLower(absent))} />,
    <p className={__szLayers(__szLower(JSON.parse('{"p":7}')))} />,
    <p className={__szLayers("p-1", __szLower(look))} />,
  ];
};
