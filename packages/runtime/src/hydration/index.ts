export {
  abortHydration,
  endHydration,
  getHydrationErrors,
  isHydrationAborted,
  startHydration,
  verifyMangleChecksum,
} from './guard';
export { recoverSubtrees, type RecoveryOptions } from './recover';
export type { HydrationError } from './state';
export { verifyRecoveryToken, type TokenVerification } from './token';
