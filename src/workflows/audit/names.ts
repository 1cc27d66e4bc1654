import { parse } from 'node:path';
import type { CobolLine } from '../../syntax/cobol/types.js';
import { programId } from '../../recover/identity.js';

/** The PROGRAM-ID, or else the name of the file, as a member of a library has. */
export function programName(file: string, lines: readonly CobolLine[]): string {
  return programId(lines) || parse(file).name;
}
