import type { InputResult } from '../../report/result.js';
import type { Entry } from '../../workflows/audit/inputs/entries.js';

/** A file that holds COBOL programs, and is not read yet. */
export interface CobolFile {
  file: string;
  named: boolean;
  size: number;
  /** False for a pipe and for a member of an archive, which cannot be read by their names. */
  onDisk: boolean;
  /** The bytes of such a file. A member is unpacked each time that they are asked for. */
  readonly bytes?: Uint8Array | undefined;
  /** Its entry in `Inputs.files`, which is completed when the file is read. */
  input: InputResult;
}

export function cobolFile(entry: Entry, input: InputResult): CobolFile {
  const { file, named, size, onDisk } = entry;
  return {
    file,
    named,
    size,
    onDisk,
    input,
    get bytes(): Uint8Array | undefined {
      return onDisk ? undefined : entry.load();
    },
  };
}
