/// <reference lib="dom" />

export interface Difference {
  readonly classes: string;
  readonly property: string;
  readonly ours: string;
  readonly tailwind: string;
}

/**
 * Runs in the page. Compares every computed property of each `#ours-N` and its twin `#plain-N`.
 * With `isNative`, it allows for what native has to say in another way.
 */
export function differences({
  cases,
  isNative,
}: {
  cases: string[];
  isNative: boolean;
}): Difference[] {
  const COLOR = /\b(?:rgba?|oklch|oklab|lab|color)\([^()]*\)/g;
  const NUMBER = /-?[\d.]+(?:e[+-]?\d+)?/g;
  // Gamut mapping moves a colour by up to its just noticeable difference, beyond the clipping.
  const colorTolerance = isNative ? 0.025 : 0.002;
  const probe = document.body.appendChild(document.createElement('i'));
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

  function oklabOf(color: string): number[] {
    const read = (value: string): number[] => {
      probe.style.color = `oklab(from ${value} l a b / alpha)`;
      const [l = 0, a = 0, b = 0, alpha = 1] = (
        getComputedStyle(probe).color.match(NUMBER) ?? []
      ).map(Number);
      return [l, a, b, alpha];
    };
    const exact = read(color);
    if (exact[3] === 0) return [0, 0, 0, 0];
    if (!isNative || !canvas) return exact;
    canvas.fillStyle = `oklab(${exact.slice(0, 3).join(' ')})`;
    canvas.fillRect(0, 0, 1, 1);
    return read(`rgb(${canvas.getImageData(0, 0, 1, 1).data.slice(0, 3).join(' ')} / ${exact[3]})`);
  }

  function isSame(a: string, b: string): boolean {
    const shape = (value: string): string => value.replace(COLOR, 'C').replace(NUMBER, 'N');
    // Any radius past the largest box is a full one.
    const numbers = (value: string): number[] =>
      (value.replace(COLOR, '').match(NUMBER) ?? []).map((n) => Math.min(Number(n), 9999));
    const colors = (value: string): number[][] => (value.match(COLOR) ?? []).map(oklabOf);
    const [others, otherColors] = [numbers(b), colors(b)];
    return (
      shape(a) === shape(b) &&
      numbers(a).every(
        (n, at) => Object.is(n, others[at]) || Math.abs(n - (others[at] ?? NaN)) < 0.002,
      ) &&
      colors(a).every(
        (color, at) =>
          Math.hypot(...color.map((n, i) => n - (otherColors[at]?.[i] ?? NaN))) < colorTolerance,
      )
    );
  }

  function matrixOf({
    translate,
    rotate,
    scale,
    transform,
    width,
    height,
  }: CSSStyleDeclaration): string {
    const [x = '0', y = '0'] = translate === 'none' ? [] : translate.split(' ');
    const pixels = (value: string, size: string): number =>
      value.endsWith('%') ? (parseFloat(value) * parseFloat(size)) / 100 : parseFloat(value);
    const [sx = 1, sy = sx] = scale === 'none' ? [] : scale.split(' ').map(Number);
    const matrix = new DOMMatrix()
      .translate(pixels(x, width), pixels(y, height))
      .rotate(parseFloat(rotate) || 0)
      .scale(sx, sy)
      .multiply(new DOMMatrix(transform));
    return matrix.toFloat64Array().join(' ');
  }

  function stylesOf(element: Element, pseudo: string | undefined): Map<string, string> {
    // A made-up name stands for the keyframes.
    const animations = element.getAnimations().filter((each) => each instanceof CSSAnimation);
    const frames = animations.map(({ effect }) => (effect as KeyframeEffect).getKeyframes());
    for (const animation of animations) animation.currentTime = 300;
    for (const animation of animations) animation.pause();
    const computed = getComputedStyle(element, pseudo);
    const names = [...computed].filter((name) => !name.startsWith('--'));
    const styles = new Map(names.map((name) => [name, computed.getPropertyValue(name)]));
    if (frames.length > 0) styles.set('animation-name', JSON.stringify(frames));
    if (!isNative) return styles;
    styles.set('transform', matrixOf(computed));
    for (const name of ['translate', 'rotate', 'scale']) styles.delete(name);
    const shadows = computed.boxShadow.split(/, (?![^(]*\))/);
    styles.set('box-shadow', shadows.filter((each) => !/^none| 0px 0px 0px 0px/.test(each)).join());
    for (const name of names.filter((each) => /^(border.*|outline)-style$/.test(each))) {
      const width = name.replace('style', 'width');
      if (styles.get(name) === 'none') styles.set(width, '0px');
      if (styles.get(width) === '0px') styles.set(name, 'none');
    }
    return styles;
  }

  for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish();
  return cases.flatMap((classes, at) => {
    const [ours, plain] = ['ours', 'plain'].map((side) => document.getElementById(`${side}-${at}`));
    if (!ours || !plain) throw new Error(`The page has no element for ${classes}`);
    const pseudos = classes.match(/\b(before|after|selection|placeholder)(?=:)/g) ?? [];
    return [undefined, ...new Set(pseudos.map((name) => `::${name}`))].flatMap((pseudo) => {
      const actual = stylesOf(ours, pseudo);
      return [...stylesOf(plain, pseudo)].flatMap(([property, tailwind]) => {
        const value = actual.get(property) ?? '';
        const isEqual = value === tailwind || isSame(value, tailwind);
        return isEqual
          ? []
          : { classes, property: (pseudo ?? '') + property, ours: value, tailwind };
      });
    });
  });
}
