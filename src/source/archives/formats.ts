/** Tells by their first bytes the files that hold other files. */
import { asBuffer } from '../decode.js';

export type ArchiveFormat = 'zip' | 'gzip' | 'tar';

const holds = (bytes: Uint8Array, offset: number, hex: string): boolean =>
  asBuffer(bytes).toString('hex', offset, offset + hex.length / 2) === hex;

/** A tar file has no sure mark, but its first header holds its own checksum. */
function isTar(bytes: Uint8Array): boolean {
  const field = asBuffer(bytes).toString('latin1', 148, 156);
  if (bytes.length < 512 || !/^ *[0-7]{4,7}[\0 ]/.test(field)) return false;
  const sum = bytes
    .subarray(0, 512)
    .reduce((all, byte, index) => all + (index >= 148 && index < 156 ? 32 : byte), 0);
  return sum === parseInt(field, 8);
}

export function archiveFormat(head: Uint8Array): ArchiveFormat | undefined {
  if (holds(head, 0, '504b0304') || holds(head, 0, '504b0506') || holds(head, 0, '504b0708')) return 'zip';
  if (holds(head, 0, '1f8b08')) return 'gzip';
  return isTar(head) ? 'tar' : undefined;
}

const repack = (format: string): string =>
  `This is ${format}, which repac does not open. Unpack it, or give its files as a zip or tar.gz.`;

const OTHER_FORMATS: [offset: number, hex: string, reason: string][] = [
  [
    2,
    'c9d5d4d9f0f1', // INMR01
    'This is a TSO XMIT file, which repac does not open. Unpack it on the host with RECEIVE INDATASET(name), or on a PC with extractxmi (pip install xmi-reader), and give its members.',
  ],
  [0, '377abcaf271c', repack('a 7-Zip archive')],
  [0, '526172211a07', repack('a RAR archive')],
  [4, '314159265359', repack('a bzip2 file')],
  [0, 'fd377a585a00', repack('an xz file')],
  [0, '28b52ffd', repack('a Zstandard file')],
  [0, '1f9d', repack('a file of the Unix compress command')],
];

/** The header that IEBCOPY puts in its first record, after descriptor words if the transfer kept them. */
const isIebcopy = (head: Uint8Array): boolean => [1, 5, 9].some((offset) => holds(head, offset, 'ca6d0f'));
/** The first record of a virtual tape is an 80-byte VOL1 label. */
const isTape = (head: Uint8Array): boolean => holds(head, 0, '50000000a000e5d6d3f1');
/** A version of 2 or 5, a flag for variable records, then the record length. */
const isTersed = (head: Uint8Array): boolean =>
  (head[0] === 2 || head[0] === 5) && (head[1] as number) <= 1 && holds(head, 2, '0050');

/** Why a file that may hold programs is not opened, and what to do; undefined for any other file. */
export function unopenedContainer(head: Uint8Array): string | undefined {
  if (isIebcopy(head))
    return 'This is a library that IEBCOPY unloaded, which repac does not open. Load it again with IEBCOPY, and transfer its members.';
  if (isTape(head)) return repack('an AWS tape image');
  if (isTersed(head))
    return 'This looks like a file that AMATERSE packed. Unpack it with PARM=UNPACK, and transfer its members.';
  return OTHER_FORMATS.find(([offset, hex]) => holds(head, offset, hex))?.[2];
}
