export function isHtml(path: string): boolean {
  return /\.html?$/i.test(path);
}
