import { isAscii, isUtf8 } from 'node:buffer';
import { decodeBytes } from './code-pages.js';
import { detectEncoding, firstShiftOut, isBinary } from './detect.js';
import { findEncoding, named, unknownEncoding, type Encoding } from './encodings.js';
import { InputError } from './error.js';
import { cutText, isMarkup, noteCutOff } from './framing.js';
import { LIMITS, TOO_LARGE } from './limits.js';
import { NOT_ASCII } from './padding.js';
import { choosePage, type PageChoice } from './pages/choice.js';
import { neutralPage, readIn, variantsOf, type Family } from './pages/evidence.js';
import { variableRecords } from './records.js';
import { tidyLines } from './tidy.js';
import type { DecodedText, DecodeOptions } from './types.js';

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export function requireEncoding(name: string, file: string): Encoding {
  const encoding = findEncoding(name);
  if (encoding) return encoding;
  throw new InputError(file, 0, unknownEncoding(name, 'encoding'));
}

/** The text of a file. Single bytes are read in their family's neutral page, since the true one is settled later. */
export function neutralText(bytes: Uint8Array, encoding: Encoding): string {
  const buffer = asBuffer(bytes);
  if (encoding.family === 'ebcdic') return decodeBytes(bytes, neutralPage('ebcdic'));
  if (encoding.family === 'ascii') return buffer.toString('latin1');
  if (encoding.family === 'double-byte') return new TextDecoder(encoding.name).decode(bytes);
  if (encoding.name === 'utf-8') return buffer.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  if (encoding.name === 'utf-16le') return buffer.toString('utf16le');
  return Buffer.from(buffer.subarray(0, buffer.length & ~1))
    .swap16()
    .toString('utf16le');
}

const firstLineWith = ({ lines }: DecodedText, test: (line: string) => boolean): number =>
  lines.findIndex(test) + 1;

/** What an 8-bit page reads without complaint, though nobody wrote it. The pound signs of UTF-8 are mended later. */
const FOREIGN_BYTES: [pattern: RegExp, cause: string][] = [
  [/\xC3[\x80-\xBF]|\xE2[\x80-\x82][\x80-\xBF]/, 'looks like UTF-8, but other lines are not'],
  [/(?!\xC2\xA3)([\xC0-\xFF])(?!\1)[\x80-\xFF]{3}/, 'looks like no Western code page'],
  [
    /(?:[\x81-\x9F][\x40-\xFC]){3}|[\x81-\x9F][\x80-\xFC]{3}/,
    'looks like a double-byte page, such as shift_jis',
  ],
];

/** The usual page, with a warning, for 8-bit text that none of the Western pages explains. */
function foreignChoice(result: DecodedText, text: string): PageChoice | undefined {
  const [pattern, cause] = FOREIGN_BYTES.find(([pattern]) => pattern.test(text)) ?? [];
  if (!pattern) return undefined;
  const page = named('windows-1252');
  const message = `This line ${cause}; the file was read as ${page.name}. Convert it to UTF-8, or settle it with --encoding.`;
  const line = firstLineWith(result, (each) => pattern.test(each));
  return { page, doubt: { rule: 'ambiguous-encoding', severity: 'warning', line, message } };
}

/** Turns the lines of `result` from the neutral page into the true one. */
function settlePage(
  result: DecodedText,
  text: string,
  family: Family,
  given: Encoding | undefined,
  options: DecodeOptions,
): void {
  if (!given && family === 'ebcdic' && firstShiftOut(text) >= 0)
    throw new InputError(
      result.file,
      firstLineWith(result, (line) => firstShiftOut(line) >= 0),
      'This line has double-byte text, as in ibm-930, ibm-939 or ibm-1388, which repac cannot read. Transfer the file as text in UTF-8.',
    );
  // Where NEL ends the lines, its byte is no ellipsis.
  const letters = family === 'ascii' && result.records === 'NEL' ? result.lines.join('\n') : text;
  const { page, doubt }: PageChoice = given
    ? { page: given }
    : ((family === 'ascii' ? foreignChoice(result, letters) : undefined) ??
      choosePage(letters, result.lines, family, options.likelyPages));
  result.encoding = page.name;
  if (doubt) result.notices.push(doubt);
  if (page !== neutralPage(family) && text.search(variantsOf(family)) >= 0)
    result.lines = result.lines.map((line) => readIn(page, line));
}

/** A PC tool may end EBCDIC records with the line feed of ASCII, which reads as the control character 8E. */
function withAsciiLineEnds(text: string): string {
  return /^(?:[^\n\x85\x8e]{0,256}\x8e){4}/.test(text) ? text.replaceAll('\x8e', '\n') : text;
}

function refuseLongLine(result: DecodedText): void {
  const long = firstLineWith(result, (line) => line.length > LIMITS.lineLength);
  if (long > 0)
    throw new InputError(
      result.file,
      long,
      `This line has more than ${LIMITS.lineLength} characters, which is the limit. If the file holds fixed-length records, give --record-length.`,
    );
}

/** Bytes to lines. It detects the encoding and the record form, and throws an InputError for what it cannot read. */
export function decode(file: string, input: Uint8Array, options: DecodeOptions = {}): DecodedText {
  if (input.length > LIMITS.fileBytes) throw new InputError(file, 0, TOO_LARGE);
  const variable = variableRecords(input);
  const bytes = variable ? Buffer.concat(variable.records) : input;
  const given = options.encoding === undefined ? undefined : requireEncoding(options.encoding, file);
  const encoding = detectEncoding(bytes, given);
  const { family } = encoding;
  const result: DecodedText = {
    file,
    lines: [],
    binary: false,
    encoding: encoding.name,
    records: '',
    notices: [],
  };

  const records = variable?.records.map((record) => neutralText(record, encoding));
  let text = records ? records.join('\n') : neutralText(bytes, encoding);
  // A transfer in binary leaves the DOS end-of-file byte as it is, whatever the encoding.
  if (!variable && family === 'ebcdic' && bytes.at(-1) === 0x1a) text = text.slice(0, -1);
  if (!variable && family === 'ebcdic') text = withAsciiLineEnds(text);
  text = text.replace(/^\uFEFF/, '');
  // eslint-disable-next-line no-control-regex
  text = text.slice(0, text.length - (/\x1a+(?:\r?\n)?$/.exec(text.slice(-256))?.[0].length ?? 0));
  if (isBinary(text, encoding)) return { ...result, binary: true, encoding: '' };

  if (records) {
    Object.assign(result, { lines: records, records: 'variable' });
    if (variable?.broken)
      noteCutOff(
        result,
        'This record is cut off, or its descriptor word is damaged; the rest of the file was not read. Transfer the file again.',
        records.length + 1,
      );
  } else cutText(result, text, options);

  const isInvalid =
    encoding.name === 'utf-8' ? !isUtf8(bytes) : family === 'double-byte' && text.includes('\uFFFD');
  if (isInvalid)
    throw new InputError(
      file,
      firstLineWith(result, (line) => line.includes('\uFFFD')),
      `This line is not valid ${encoding.name.toUpperCase()}. Give the right --encoding.`,
    );
  if (family === 'ascii' || family === 'ebcdic')
    settlePage(result, text, family, encoding === given ? given : undefined, options);
  else if (!isAscii(bytes) && NOT_ASCII.test(text)) result.wide = true;
  if (isMarkup(text)) return result;
  refuseLongLine(result);
  tidyLines(result, text);
  return result;
}
