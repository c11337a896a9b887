const GAP = 2;
const card = { p: 4, gap: GAP };
const theme = { pad: 3, looks: { quiet: { color: 'gray-500' } } } as const;
const { quiet } = theme.looks;
const frozen = Object.freeze({ m: 1 });
let neverAssigned = { m: 2 };

export default () => {
  const local = { ...card, p: theme.pad };
  return [<p className="p-4 gap-2" />, <p className="p-3 gap-2" />, <p className="text-gray-500" />, <p className="m-1 hover:m-2" />];
};
