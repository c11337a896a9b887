export const gap = 3;
