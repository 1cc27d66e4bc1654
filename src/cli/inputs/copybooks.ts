import { loadCopybook, type ReadOptions } from '../../workflows/audit/inputs/reading.js';
import { findCopybooks, type CopybookFile, type Copybooks } from '../../workflows/audit/inputs/copybooks.js';
import { digestOf } from '../digest.js';
import { readBytes } from '../files.js';

/** Where the copybooks of a run are. It is plain data, which a worker thread can be given. */
export type CopybookIndex = (CopybookFile & { bytes?: Uint8Array | undefined })[];

export function copybooksOf(index: CopybookIndex, options: ReadOptions): Copybooks {
  return findCopybooks(index, ({ file, bytes }) =>
    loadCopybook(file, () => bytes ?? readBytes(file), options),
  );
}

/** Of the names and the bytes of all the files that may be copied. */
export function copybookDigest(index: CopybookIndex): string {
  const digests = index.map(({ file, bytes }) => {
    try {
      return digestOf(file, bytes ?? readBytes(file));
    } catch {
      return digestOf(file);
    }
  });
  return digestOf(digests.join());
}
