import { createHash } from 'node:crypto';

/** The hash behind keys and fingerprints. Baselines hold it, so it must never change. */
export function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}
