export type { BuildStamp } from './document';
export {
  ManifestBuilder,
  parseManifest,
  serializeManifest,
  validateManifest,
  type RecoveryManifest,
  type TokenData,
} from './manifest';
export { mayUseRecovery } from './sites';
export {
  createRecoveryToken,
  generateRecoveryToken,
  injectRecoveryToken,
  isValidRecoveryMode,
  validateSzRecover,
  type RecoveryMode,
  type RecoveryToken,
  type TokenMetadata,
} from './token';
