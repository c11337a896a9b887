import { createHash } from 'node:crypto';
import { ManifestBuilder, type BuildStamp, type TransformSourceCodeResult } from '@csszyx/compiler';

interface StampOptions {
  readonly isDevelopment?: boolean | undefined;
  /** Any text that differs whenever the short names do. */
  readonly naming?: string | undefined;
}

/**
 * The stamp of a scan, or `undefined` if it uses neither `szRecover` nor the hydration API. It
 * depends on nothing else, so the server's build and the client's agree.
 */
export function stampOf(
  results: readonly TransformSourceCodeResult[],
  { isDevelopment, naming = '' }: StampOptions,
): BuildStamp | undefined {
  const isUsed = results.some((result) => result.usesHydration || result.recoveryTokens.size > 0);
  if (!isUsed) return undefined;
  // A dev server keeps the CSS current, and an edit must not make the open page look stale.
  const checksum = isDevelopment ? 'development' : checksumOf(results, naming);
  const builder = new ManifestBuilder(checksum);
  for (const { recoveryTokens } of results) {
    for (const [token, { mode, component, path }] of recoveryTokens) {
      if (mode === 'csr' || isDevelopment) {
        builder.addToken(token, { mode, component, filePath: path });
      }
    }
  }
  return { checksum, manifest: builder.build() };
}

function checksumOf(results: readonly TransformSourceCodeResult[], naming: string): string {
  const classes = [...new Set(results.flatMap((result) => [...result.classes]))].sort();
  return createHash('sha256')
    .update(JSON.stringify([classes, naming]))
    .digest('hex')
    .slice(0, 16);
}
