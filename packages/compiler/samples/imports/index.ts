export * from './looks';
export { quiet as renamed, default } from './looks';
export * as tokens from './tokens';
