export function notCompiled(): never {
  throw new Error(
    'csszyx: this tw() call was not compiled. Add `csszyx/native/babel` to the Babel plugins, or ' +
      '`csszyx/vite` to the Vite plugins, and call tw by its name in the file that imports it.',
  );
}
