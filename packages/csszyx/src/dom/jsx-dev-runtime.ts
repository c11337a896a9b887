export * from '@csszyx/dom/jsx-dev-runtime';
