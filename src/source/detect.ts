/** Tells from the bytes of a file which family of encodings it is in, and whether it is text at all. */
import { isAscii, isUtf8 } from 'node:buffer';
import { named, type Encoding } from './encodings.js';

const SAMPLE = 8192;

function encodingOfMark(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return named('utf-8');
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return named('utf-16le');
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return named('utf-16be');
  return undefined;
}

/** UTF-16 without a mark: in Western text, every other byte is zero. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  if (!bytes.subarray(0, 64).includes(0)) return undefined;
  const pairs = Math.min(bytes.length, SAMPLE) >> 1;
  let little = 0;
  let big = 0;
  for (let index = 0; index < pairs * 2; index += 2) {
    if (bytes[index] !== 0 && bytes[index + 1] === 0) little++;
    if (bytes[index] === 0 && bytes[index + 1] !== 0) big++;
  }
  if (little > pairs * 0.8) return named('utf-16le');
  return big > pairs * 0.8 ? named('utf-16be') : undefined;
}

const isEbcdicWord = (byte: number): boolean =>
  byte === 0x40 ||
  (byte >= 0xf0 && byte <= 0xf9) ||
  (byte > 0x80 && byte < 0xea && (byte & 15) >= 1 && (byte & 15) <= 9);
const isAsciiWord = (byte: number): boolean =>
  byte === 0x20 || (byte >= 0x30 && byte <= 0x39) || ((byte | 32) >= 0x61 && (byte | 32) <= 0x7a);
const LEANING = Int8Array.from(
  { length: 256 },
  (_, byte) => Number(isEbcdicWord(byte)) - Number(isAsciiWord(byte)),
);

/** Whether more bytes are blanks, letters and digits in EBCDIC than in ASCII. */
export function looksEbcdic(bytes: Uint8Array): boolean {
  let balance = 0;
  for (let index = Math.min(bytes.length, SAMPLE) - 1; index >= 0; index--)
    balance += LEANING[bytes[index] as number] as number;
  if (balance <= 0) return false;
  // Accented letters alone can outnumber the others in a few words of Latin-1.
  const onlyAsciiSpacing = !bytes.includes(0x40) && (bytes.includes(0x0a) || bytes.includes(0x20));
  return !onlyAsciiSpacing && (isAscii(bytes) || !isUtf8(bytes));
}

/**
 * The encoding of a file. For a single-byte file whose page is not `given`, it is only the family's first. One run
 * mixes files of several families, so `given` applies to the files that can be in it.
 */
export function detectEncoding(bytes: Uint8Array, given?: Encoding): Encoding {
  const evident = encodingOfMark(bytes) ?? unmarkedUtf16(bytes);
  if (evident) return evident;
  if (looksEbcdic(bytes)) return given?.family === 'ebcdic' ? given : named('ibm-037');
  if (given?.family === 'ascii' || given?.name === 'utf-8') return given;
  if (isUtf8(bytes)) return named('utf-8');
  return given?.family === 'double-byte' ? given : named('windows-1252');
}

/** A program can hold a few control characters in its literals; an image or an executable is full of them. */
export function isBinary(text: string, { family }: Encoding): boolean {
  // Some transfers pad records with zero bytes.
  const whole = text.slice(0, 16_384);
  const sample = whole.includes('\0') && whole.includes('    ') ? whole.replace(/\0{2,}/g, '') : whole;
  // In the pages of a PC, the bytes from 80 to 9F are signs and letters.
  const pattern = family === 'ascii' ? /[^\P{Cc}\t\n\r\f\x80-\x9f]/gu : /[^\P{Cc}\t\n\r\f\x85]/gu;
  return (sample.match(pattern)?.length ?? 0) > sample.length * 0.05;
}

/** The offset of the first double-byte text in EBCDIC, which stands between a shift-out and a shift-in; -1 for none. */
export function firstShiftOut(text: string): number {
  // eslint-disable-next-line no-control-regex
  return text.includes('\x0e') ? text.search(/\x0e(?:[\x20-\x7e\xa0-\xff]{2})+\x0f/) : -1;
}
