export * from '@csszyx/native/react-native';
