import { getRuntimeConfig } from '../config';
import { hydrationState } from './state';

interface TokenData {
  readonly mode: 'csr' | 'dev-only';
  readonly component: string;
  readonly path: string;
}

interface Manifest {
  readonly version?: number;
  readonly buildId?: string;
  readonly checksum?: string;
  readonly tokens: Readonly<Record<string, TokenData>>;
}

export type TokenVerification =
  | { readonly valid: true; readonly tokenData: TokenData; readonly error?: undefined }
  | { readonly valid: false; readonly tokenData?: undefined; readonly error: string };

export const TOKEN = 'data-sz-recovery-token';

export function pageManifest(): Manifest | undefined {
  try {
    const script = document.querySelector('script#__SZ_RECOVERY_MANIFEST__');
    return JSON.parse(script?.textContent ?? '') as Manifest;
  } catch {
    return undefined;
  }
}

/**
 * Whether the element's `szRecover` is one that both the manifest, by default the page's, and the
 * running code's build know. A `dev-only` token is valid only under `development`.
 */
export function verifyRecoveryToken(
  element: Element,
  manifest: Manifest | undefined = pageManifest(),
): TokenVerification {
  const token = element.getAttribute(TOKEN);
  if (!token) return { valid: false, error: `the element has no ${TOKEN}.` };
  const refuse = (reason: string): TokenVerification => ({
    valid: false,
    error: `the recovery token ${token} ${reason}.`,
  });
  if (!manifest?.tokens) return refuse('has no manifest that can be read');
  if ((manifest.version ?? 1) !== 1) return refuse('has a manifest from a later csszyx');
  const tokenData = Object.hasOwn(manifest.tokens, token) ? manifest.tokens[token] : undefined;
  if (tokenData?.mode !== 'csr' && tokenData?.mode !== 'dev-only') {
    return refuse("is not in the page's manifest");
  }
  if (hydrationState().build?.tokens.includes(token) === false) {
    return refuse("is not in this script's build");
  }
  if (tokenData.mode === 'dev-only' && !getRuntimeConfig().development) {
    return refuse('is for development only');
  }
  return { valid: true, tokenData };
}
