import { isRecord } from '@csszyx/core/is-record';
import {
  isValidRecoveryMode,
  sha256,
  withSlashes,
  type RecoveryMode,
  type TokenMetadata,
  type Validation,
} from './token';

export interface TokenData {
  readonly mode: RecoveryMode;
  readonly component: string;
  readonly path: string;
}

/** A stored format: caches keep it in HTML, so every later release must go on reading it. */
export interface RecoveryManifest {
  /** A manifest without one is of version 1. */
  readonly version?: number;
  readonly buildId: string;
  /** The SHA-256 of the tokens. */
  readonly checksum: string;
  readonly tokens: Readonly<Record<string, TokenData>>;
}

const VERSION = 1;

export const MANIFEST_ID = '__SZ_RECOVERY_MANIFEST__';

export class ManifestBuilder {
  readonly #buildId: string;
  readonly #tokens = new Map<string, TokenData>();

  constructor(buildId: string) {
    this.#buildId = buildId;
  }

  addToken(
    token: string,
    metadata: Pick<TokenMetadata, 'mode' | 'component' | 'filePath'> & Partial<TokenMetadata>,
  ): void {
    const { mode, component, filePath } = metadata;
    this.#tokens.set(token, { mode, component, path: withSlashes(filePath) });
  }

  /** The same for the same tokens, in whichever order they were added. */
  build(): RecoveryManifest {
    const sorted = [...this.#tokens].sort(([a], [b]) => (a < b ? -1 : 1));
    const tokens = Object.fromEntries(sorted);
    return { version: VERSION, buildId: this.#buildId, checksum: sha256(sorted), tokens };
  }

  size(): number {
    return this.#tokens.size;
  }

  hasToken(token: string): boolean {
    return this.#tokens.has(token);
  }

  clear(): void {
    this.#tokens.clear();
  }
}

/** JSON that can stand in a `<script>` as it is, in a page of any encoding. */
export function serializeManifest(manifest: RecoveryManifest, pretty = false): string {
  // `$` too: servers fill their templates with `String.replace`, which reads `$&` as a pattern.
  return JSON.stringify(manifest, null, pretty ? 2 : undefined).replace(
    /[<>&$\u007f-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** @throws On text that is no manifest, or one from a later release. */
export function parseManifest(json: string): RecoveryManifest {
  let manifest: unknown;
  try {
    manifest = JSON.parse(json.replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new SyntaxError('csszyx: The recovery manifest is not JSON.', { cause });
  }
  const { error } = validateManifest(manifest);
  if (error) throw new TypeError(`csszyx: ${error}`);
  return manifest as RecoveryManifest;
}

/** Checks the shape. Fields that it does not know are no fault. */
export function validateManifest(manifest: unknown): Validation {
  const fault = faultOf(manifest);
  return fault ? { valid: false, error: `The recovery manifest ${fault}.` } : { valid: true };
}

function faultOf(manifest: unknown): string | undefined {
  if (!isRecord(manifest)) return 'must be an object';
  const { version = VERSION, tokens } = manifest;
  if (version !== VERSION) {
    return `has version ${JSON.stringify(version)}, and this release reads ${VERSION}. Update csszyx`;
  }
  const missing = ['buildId', 'checksum'].find((name) => typeof manifest[name] !== 'string');
  if (missing) return `must have a string as its \`${missing}\``;
  if (!isRecord(tokens)) return 'must have an object as its `tokens`';
  const broken = Object.keys(tokens).find((token) => !isTokenData(tokens[token]));
  if (broken === undefined) return undefined;
  return `must give the token \`${broken}\` a \`mode\` of "csr" or "dev-only", a \`component\` and a \`path\``;
}

function isTokenData(data: unknown): boolean {
  return (
    isRecord(data) &&
    isValidRecoveryMode(data.mode) &&
    typeof data.component === 'string' &&
    typeof data.path === 'string'
  );
}
