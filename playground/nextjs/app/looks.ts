export const card = { p: 6, rounded: 'xl', bg: 'white', shadow: 'md' } as const;
