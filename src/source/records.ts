import { columnsOf } from './columns.js';
import { LIMITS } from './limits.js';

/** A way to write the length of a record before it. `lengthAt` gives that of its data, or less than 0 for no length. */
interface Descriptor {
  size: number;
  lengthAt(bytes: Buffer, offset: number): number;
}

/** Two bytes of length and two zeros. `counted` is what it adds to the length of its data. */
const descriptorWord = (counted: number): Descriptor => ({
  size: 4,
  lengthAt: (bytes, offset) =>
    bytes.readUInt16BE(offset + 2) === 0 ? bytes.readUInt16BE(offset) - counted : -1,
});

/** The record descriptor word of z/OS, and the block descriptor word, count their own four bytes. */
const ZOS = descriptorWord(4);
const OTHER_DESCRIPTORS: Descriptor[] = [
  descriptorWord(0), // some PC compilers
  { size: 4, lengthAt: (bytes, offset) => bytes.readUInt32BE(offset) }, // Zowe and z/OSMF in record mode
  { size: 4, lengthAt: (bytes, offset) => bytes.readUInt32LE(offset) },
];

export interface VariableRecords {
  records: Uint8Array[];
  /** True when the bytes after the last whole record are no whole record. */
  broken: boolean;
}

function followDescriptors(data: Uint8Array, { size, lengthAt }: Descriptor): VariableRecords {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const records: Uint8Array[] = [];
  let offset = 0;
  while (offset + size <= bytes.length && records.length <= LIMITS.fileLines) {
    const length = lengthAt(bytes, offset);
    if (length < 0 || length > 0xffff || offset + size + length > bytes.length) break;
    records.push(bytes.subarray(offset + size, offset + size + length));
    offset += size + length;
  }
  const rest = bytes.length - offset;
  return { records, broken: rest > 1 || (rest === 1 && bytes[offset] !== 0x1a) };
}

/** The records inside blocks that have descriptor words of their own. The last block may be cut off. */
function unblock(bytes: Uint8Array): VariableRecords | undefined {
  const blocks = followDescriptors(bytes, ZOS);
  const inner = blocks.records.map((block) => followDescriptors(block, ZOS));
  if (inner.some(({ records, broken }) => broken || records.length === 0)) return undefined;
  const used = blocks.records.reduce((sum, block) => sum + 4 + block.length, 0);
  if (blocks.broken) inner.push(followDescriptors(bytes.subarray(used + 4), ZOS));
  const records = inner.flatMap((block) => block.records);
  return records.length > Number(blocks.broken) ? { records, broken: blocks.broken } : undefined;
}

/** The records of a file with descriptor words, blocked or not; undefined for any other file. */
export function variableRecords(bytes: Uint8Array): VariableRecords | undefined {
  const zeros = bytes.subarray(0, 4).filter((byte) => byte === 0).length;
  if (zeros < 2 || bytes.subarray(0, 64).every((byte) => byte === 0)) return undefined;
  let found = unblock(bytes) ?? followDescriptors(bytes, ZOS);
  for (const descriptor of OTHER_DESCRIPTORS) {
    if (!found.broken) break;
    const other = followDescriptors(bytes, descriptor);
    if (other.records.length > found.records.length || !other.broken) found = other;
  }
  return found.records.length > Number(found.broken) ? found : undefined;
}

/** Cuts at line ends. NEL counts only where it is the usual one, and in the pages of a PC only where there is no other. */
export function splitLines(text: string, nelMayBeLetter = false): { lines: string[]; records: string } {
  const count = (pattern: RegExp): number => text.slice(0, 65_536).match(pattern)?.length ?? 0;
  const nels = text.includes('\u0085') ? count(/\u0085/g) : 0;
  if (nels > 0 && count(/\r+\n?|\n/g) <= (nelMayBeLetter ? 0 : nels))
    return { lines: text.split(/\r?[\n\u0085]|\r/), records: 'NEL' };
  // A file that was converted twice has two CRs before each LF.
  const lines = text.includes('\r') ? text.split(/\r{0,2}\n|\r/) : text.split('\n');
  const first = /\r{1,2}\n|\n|\r/.exec(text)?.[0] ?? '\n';
  return { lines, records: first === '\n' ? 'LF' : first === '\r' ? 'CR' : 'CRLF' };
}

/** Counts without cutting, so that a file of nothing but line ends is refused before it fills the memory. */
export function countLines(text: string, recordLength: number | undefined): number {
  if (recordLength !== undefined) return text.length / recordLength;
  const counts = ['\n', '\r', '\u0085'].map((end) => {
    let count = 0;
    for (let index = text.indexOf(end); index >= 0; index = text.indexOf(end, index + 1)) count++;
    return count;
  });
  return Math.max(...counts);
}

export function cutFixed(text: string, length: number): string[] {
  const columns = columnsOf(text);
  const records: string[] = [];
  for (let start = 0; start < columns.length; start += length)
    records.push(columns.slice(start, start + length));
  return records;
}

const SHORTEST = 40;
const LONGEST = 1024;

/** Where the words of a text start and end. `edges` has 1 at a start and 2 at an end; `offsets` lists both. */
interface Shape {
  edges: Uint8Array;
  offsets: number[];
}

function shapeOf(text: string): Shape {
  const edges = new Uint8Array(Math.min(text.length, 16_384));
  const offsets: number[] = [];
  for (let index = 1; index < edges.length; index++) {
    const isBlank = text.charCodeAt(index) === 32;
    if (isBlank === (text.charCodeAt(index - 1) === 32)) continue;
    edges[index] = isBlank ? 2 : 1;
    offsets.push(index);
  }
  return { edges, offsets };
}

/** The share of the starts and ends of words that have their like one record earlier, from 0 to 1. */
function periodicity({ edges, offsets }: Shape, length: number): number {
  let counted = 0;
  let repeated = 0;
  for (const offset of offsets) {
    if (offset <= length) continue;
    counted++;
    if (edges[offset] === edges[offset - length]) repeated++;
  }
  return counted === 0 ? 0 : repeated / counted;
}

/** Whether the words of a text start and end in the same columns from one record of this length to the next. */
export function repeatsAt(text: string, length: number): boolean {
  const shape = shapeOf(text);
  const score = periodicity(shape, length);
  return score >= 0.25 && [-2, -1, 1, 2].every((step) => periodicity(shape, length + step) < score);
}

/** The length of the records of a text that has no line ends; undefined when none stands out. */
export function guessRecordLength(text: string, likely: number[]): number | undefined {
  const total = columnsOf(text).length;
  const shape = shapeOf(text);
  const scored = (length: number): { length: number; score: number } => ({
    length,
    score: periodicity(shape, length) * (total % length === 0 ? 1.5 : 1),
  });
  const expected = likely.map(scored).reduce((a, b) => (b.score > a.score ? b : a));
  const whole = total % expected.length === 0;
  if (whole && expected.score > 0.45) return expected.length;

  let best = { length: 0, score: 0 };
  for (let length = SHORTEST; length <= Math.min(LONGEST, shape.edges.length / 2); length++) {
    // A multiple of the true length scores about as well, so it has to do clearly better.
    const candidate = scored(length);
    if (candidate.score > best.score * (length % best.length === 0 ? 1.5 : 1)) best = candidate;
  }
  // A handful of records is too few to show a period, but each of them starts near its left edge.
  const many = (length: number): boolean => total >= length * 20;
  const alignsLeft = (length: number): boolean => {
    const records = cutFixed(text.slice(0, length * 20), length);
    return records.filter((record) => record.slice(0, 16).trim() !== '').length >= records.length * 0.8;
  };
  const isSound = (length: number): boolean => many(length) || alignsLeft(length);
  if (expected.score > 0 && expected.score * 1.5 >= best.score && isSound(expected.length))
    return expected.length;
  const isWhole = (length: number): boolean =>
    total % length === 0 && total >= length * 8 && alignsLeft(length);
  if (best.score >= 0.3 && (many(best.length) || isWhole(best.length))) return best.length;
  return likely.find((length) => total % length === 0 && alignsLeft(length));
}
