export { isInNodeModules, isInside, nameFrom } from '@csszyx/checker/disk';

export function isHtml(path: string): boolean {
  return /\.html?$/i.test(path);
}
