import type { Settings } from '../loader/settings';

// Next gives a PostCSS plugin nothing of its config, but its workers inherit the environment.
const VARIABLE = 'CSSZYX_NEXT_SETTINGS';

export function handToPostcss(settings: Settings): void {
  process.env[VARIABLE] = JSON.stringify(settings);
}

export function settingsFromNext(): Settings | undefined {
  const text = process.env[VARIABLE];
  return text ? (JSON.parse(text) as Settings) : undefined;
}
