import { createHash } from 'node:crypto';

/** `csr` may re-render on the client in any build, `dev-only` only in development. */
export type RecoveryMode = 'csr' | 'dev-only';

export interface TokenMetadata {
  readonly mode: RecoveryMode;
  readonly component: string;
  /** Give it relative to the project's root, so that the token is the same on every machine. */
  readonly filePath: string;
  readonly line: number;
  readonly column: number;
  readonly buildId: string;
}

export interface RecoveryToken {
  readonly token: string;
  readonly metadata: TokenMetadata;
}

export interface Validation {
  readonly valid: boolean;
  readonly error?: string;
}

export const TOKEN_ATTRIBUTE = 'data-sz-recovery-token';

export function sha256(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

export function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

/** `place` tells apart the declarations of one component. */
export function tokenAt(
  { mode, component, filePath }: Pick<TokenMetadata, 'mode' | 'component' | 'filePath'>,
  place: readonly (string | number)[],
): string {
  return sha256([mode, component, withSlashes(filePath), ...place]).slice(0, 12);
}

/** Twelve hex digits. The build id is no part of them, so a later build knows the token. */
export function generateRecoveryToken(metadata: TokenMetadata): string {
  return tokenAt(metadata, [metadata.line, metadata.column]);
}

export function createRecoveryToken(
  declaration: Omit<TokenMetadata, 'buildId'>,
  buildId: string,
): RecoveryToken {
  const metadata = { ...declaration, buildId };
  return { token: generateRecoveryToken(metadata), metadata };
}

export function isValidRecoveryMode(value: unknown): value is RecoveryMode {
  return value === 'csr' || value === 'dev-only';
}

export function validateSzRecover(value: unknown, componentName: string): Validation {
  if (isValidRecoveryMode(value)) return { valid: true };
  const given = typeof value === 'string' ? JSON.stringify(value) : `of type ${typeof value}`;
  return {
    valid: false,
    error: `szRecover in ${componentName} must be "csr" or "dev-only", but is ${given}.`,
  };
}

/** A copy of the attributes, with the token among them. */
export function injectRecoveryToken(
  attributes: Readonly<Record<string, unknown>>,
  token: string,
): Record<string, unknown> {
  return { ...attributes, [TOKEN_ATTRIBUTE]: token };
}
