/** How far apart two plain values are, if both are colours or both are numbers in one unit. */
export function distanceBetween(a: string, b: string): number | undefined {
  const [from, to] = [a, b].map(pointOf);
  if (!from || from.unit !== to?.unit) return undefined;
  return Math.hypot(...from.at.map((part, index) => part - (to.at[index] ?? 0)));
}

function pointOf(value: string): { unit: string; at: number[] } | undefined {
  const [, number, unit = ''] = /^(-?[\d.]+)([a-z%]*)$/.exec(value) ?? [];
  if (number) return { unit, at: [Number(number)] };
  const at = oklabOf(value);
  return at && { unit: 'colour', at };
}

function oklabOf(color: string): number[] | undefined {
  const [, l, percent, c, h] = /^oklch\(([\d.]+)(%?) ([\d.]+) ([\d.]+|none)/.exec(color) ?? [];
  if (l) {
    const angle = ((Number(h) || 0) * Math.PI) / 180;
    const lightness = Number(l) / (percent ? 100 : 1);
    return [lightness, Number(c) * Math.cos(angle), Number(c) * Math.sin(angle)];
  }
  const channels =
    /^#(..)(..)(..)/
      .exec(color)
      ?.slice(1)
      .map((pair) => parseInt(pair, 16)) ??
    /^rgba?\(([\d.]+)[ ,]([\d.]+)[ ,]([\d.]+)/.exec(color)?.slice(1).map(Number);
  const linear = channels?.map((channel) => {
    const part = channel / 255;
    return part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4;
  });
  return linear && multiply(CONES_TO_OKLAB, multiply(RGB_TO_CONES, linear).map(Math.cbrt));
}

// The matrices that define Oklab.
const RGB_TO_CONES = [
  [0.41222, 0.53633, 0.05145],
  [0.2119, 0.6807, 0.1074],
  [0.0883, 0.28172, 0.62998],
];
const CONES_TO_OKLAB = [
  [0.21045, 0.79362, -0.00407],
  [1.978, -2.42859, 0.45059],
  [0.0259, 0.78277, -0.80868],
];

function multiply(matrix: readonly number[][], vector: readonly number[]): number[] {
  return matrix.map((row) =>
    row.reduce((sum, part, index) => sum + part * (vector[index] ?? 0), 0),
  );
}
