import { charactersOf } from './code-pages.js';
import { columnsOf, padColumns } from './columns.js';
import { requireEncoding } from './decode.js';
import { InputError } from './error.js';
import type { Encoding } from './encodings.js';
import type { EncodeOptions } from './types.js';

function refuseLineEnd(line: string, file: string, number: number): string {
  const found = /[\n\r]/.exec(line)?.[0];
  if (found === undefined) return line;
  const byte = found === '\n' ? 'a line feed (0A, or 25 in EBCDIC)' : 'a carriage return (0D)';
  const reason = `This line holds ${byte}, which would cut it in two. Write records, with --output-record-length 80.`;
  throw new InputError(file, number, reason);
}

/** So many lines are encoded at a time, which keeps the text of a large design from standing in memory three times. */
const LINES_PER_PART = 50_000;

/** Lines to bytes. It throws an InputError rather than lose a character or the end of a line. */
export function encode(lines: readonly string[], options: EncodeOptions = {}): Uint8Array {
  const file = options.file ?? 'output';
  const encoding = requireEncoding(options.encoding ?? 'utf-8', file);
  if (encoding.family === 'double-byte')
    throw new InputError(
      file,
      0,
      `repac reads ${encoding.name}, but does not write it. Write UTF-8, and convert that.`,
    );
  const length = options.recordLength ?? (encoding.family === 'ebcdic' ? 80 : undefined);
  const parts: Buffer[] =
    encoding.family === 'unicode' && encoding.name !== 'utf-8'
      ? [bytesOf(['\uFEFF'], 1, encoding, file)]
      : [];
  for (let first = 0; first < lines.length; first += LINES_PER_PART) {
    const records = lines.slice(first, first + LINES_PER_PART).map((line, index) => {
      const number = first + index + 1;
      if (length === undefined) return `${refuseLineEnd(line, file, number)}\n`;
      if (columnsOf(line).length <= length) return padColumns(line, length);
      throw new InputError(file, number, `This line does not fit in a record of ${length} characters.`);
    });
    parts.push(bytesOf(records, first + 1, encoding, file));
  }
  return parts.length === 1 ? (parts[0] as Buffer) : Buffer.concat(parts);
}

/** `firstLine` is the number of the first record, for a message. */
function bytesOf(records: readonly string[], firstLine: number, encoding: Encoding, file: string): Buffer {
  if (encoding.name === 'utf-8') return Buffer.from(records.join(''));
  if (encoding.family === 'unicode') {
    const bytes = Buffer.from(records.join(''), 'utf16le');
    return encoding.name === 'utf-16be' ? bytes.swap16() : bytes;
  }

  const byteOf = new Map([...charactersOf(encoding)].map((character, byte) => [character, byte]));
  const bytes = Buffer.alloc(records.reduce((sum, record) => sum + record.length, 0));
  let offset = 0;
  records.forEach((record, index) => {
    for (const character of record) {
      const byte = byteOf.get(character);
      if (byte === undefined)
        throw new InputError(
          file,
          firstLine + index,
          `${encoding.name} has no character ${character}. Choose another encoding.`,
        );
      bytes[offset++] = byte;
    }
  });
  return bytes;
}
