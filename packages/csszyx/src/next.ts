export * from '@csszyx/unplugin/next';
