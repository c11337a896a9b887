export * from '@csszyx/dom/jsx-runtime';
