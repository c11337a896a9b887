export * from '@csszyx/unplugin/jest';
