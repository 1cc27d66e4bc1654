/** Decides whether a text is lines or fixed-length records, and cuts it. */
import { isUtf8 } from 'node:buffer';
import { columnsOf } from './columns.js';
import { findEncoding } from './encodings.js';
import { InputError } from './error.js';
import { LIMITS } from './limits.js';
import { countLines, cutFixed, guessRecordLength, repeatsAt, splitLines } from './records.js';
import type { DecodedText, DecodeOptions } from './types.js';

const CARD = 80;
const LONGEST_PRINT_LINE = 133;
const LINE_END = /\r\n|[\n\r\u0085]/g;
/** What a tool leaves when it pads a line, end included, to the length of a record. */
const PADDED_END = /[\n\r\u0085]{1,2} *$/;
const SAMPLE = 65_536;

/** JSON, XML and HTML have long lines by nature, and no fixed records. */
export const isMarkup = (text: string): boolean =>
  /^\s*(?:[{[]\s*["{[\]}\d]|<[!?a-z])/i.test(text.slice(0, 100));

export function noteCutOff(result: DecodedText, message: string, line = result.lines.length): void {
  result.notices.push({ rule: 'cut-off-record', severity: 'error', line, message });
}

/** Whether each line end is followed by nothing but blanks up to the end of a record, and some by a blank at least. */
function hasPaddedEnds(sample: string, length: number): boolean {
  const records = cutFixed(sample.slice(0, length * 40), length);
  const ended = records.filter((record) => PADDED_END.test(record));
  return (
    ended.length >= records.length / 2 &&
    ended.some((record) => record.endsWith(' ')) &&
    records.every((record) => record.replace(PADDED_END, '').search(LINE_END) < 0)
  );
}

/**
 * Whether the line-end bytes of a text are data inside records of this length. A run can mix such files with ordinary
 * text, one in 80 of which has a size that is a multiple of 80, so even a length that is `given` has to fit.
 */
function endsAreData(body: string, length: number, given: boolean): boolean {
  const sample = body.slice(0, SAMPLE);
  const whole = body.length % length === 0;
  if (whole && hasPaddedEnds(sample, length)) return true;
  const ends = [...sample.matchAll(LINE_END)].map((found) => found.index + found[0].length);
  const gaps = ends.map((end, rank) => end - (ends[rank - 1] ?? 0));
  if (ends.length > 2 && gaps.every((gap) => gap === gaps[0])) return false;
  if (whole && ends.length * 2000 < sample.length) return true;
  const longest = gaps.reduce((most, gap) => Math.max(most, gap), sample.length - (ends.at(-1) ?? 0));
  const endsLikeLines = body.slice(-1).search(LINE_END) >= 0;
  if (given && whole) return longest > (endsLikeLines ? 8 * length : length + 2) || repeatsAt(sample, length);
  return longest > 4 * length && repeatsAt(sample, length);
}

/** The length that the flag gives, unless the file is plainly made of records of another. */
function givenLength(file: string, body: string, given: number, likely: number): number {
  if (body.length < 20 * CARD || (body.length % given === 0 && given === CARD)) return given;
  const evident = guessRecordLength(body, [given, CARD]);
  if (evident === undefined || evident === given || body.length % evident !== 0) return given;
  if (evident !== CARD && (body.length % given === 0 || !repeatsAt(body, evident))) return given;
  // The flag may be meant for a site's export, with COBOL beside it.
  const isForExport = given > LONGEST_PRINT_LINE && /DIVISION/i.test(body.slice(0, SAMPLE));
  if ((given === likely && given !== CARD) || isForExport) return evident;
  const reason = `The records are evidently ${evident} characters long, not ${given}. Correct --record-length, or leave it out.`;
  throw new InputError(file, 0, reason);
}

function recordLengthOf(
  file: string,
  text: string,
  body: string,
  options: DecodeOptions,
): number | undefined {
  const { recordLength: given, likelyRecordLength: likely = CARD } = options;
  if (given !== undefined && !(Number.isInteger(given) && given >= 1 && given <= LIMITS.lineLength))
    throw new InputError(file, 0, `--record-length takes a whole number from 1 to ${LIMITS.lineLength}.`);
  if (isMarkup(body)) return undefined;
  if (body.slice(0, SAMPLE).search(LINE_END) >= 0) {
    // Ordinary lines are the common case, and are told at once.
    const isPlain =
      given === undefined &&
      text.length % CARD !== 0 &&
      body.length % CARD !== 0 &&
      /^(?:[^\n]{0,200}\n){40}/.test(body);
    const lengths = isPlain ? [] : new Set([given ?? likely, CARD]);
    return [...lengths].find((length) =>
      endsAreData(text.length % length === 0 ? text : body, length, length === given),
    );
  }
  if (given !== undefined) return givenLength(file, body, given, likely);
  if (body.length <= CARD || !body.includes('    ')) return undefined;
  const length = guessRecordLength(body, [likely, CARD]);
  if (length !== undefined || body.length <= 2 * CARD) return length;
  const reason =
    'The file has no line ends, and the length of its records is not evident. Give it with --record-length.';
  throw new InputError(file, 0, reason);
}

/** The records of a text whose lengths were counted in bytes, as by a tool that pads UTF-8. */
function cutByBytes(body: string, options: DecodeOptions): string[] | undefined {
  const length = options.recordLength ?? options.likelyRecordLength ?? CARD;
  if (body.search(LINE_END) >= 0) return undefined;
  const bytes = Buffer.from(body);
  if (bytes.length === body.length || bytes.length % length !== 0) return undefined;
  const raw = bytes.toString('latin1');
  if (guessRecordLength(raw, [length]) !== length) return undefined;
  if (columnsOf(body).length % length === 0 && repeatsAt(body.slice(-length * 40), length)) return undefined;
  const records = cutFixed(raw, length).map((record) => Buffer.from(record, 'latin1'));
  return records.every((record) => isUtf8(record)) ? records.map(String) : undefined;
}

/** Fills in the lines of `result`, and how they were delimited. */
export function cutText(result: DecodedText, text: string, options: DecodeOptions): void {
  const body = text.slice(0, text.length - (/(?:\r?\n|\r|\u0085)$/.exec(text.slice(-2))?.[0].length ?? 0));
  const byBytes = result.encoding === 'utf-8' ? cutByBytes(body, options) : undefined;
  const length = byBytes
    ? Buffer.byteLength(byBytes[0] ?? '')
    : recordLengthOf(result.file, text, body, options);
  if (countLines(text, length) > LIMITS.fileLines) {
    const reason = `The file has more than ${LIMITS.fileLines} lines, which is the limit. Split it.`;
    throw new InputError(result.file, 0, reason);
  }
  if (length === undefined) {
    Object.assign(result, splitLines(text, findEncoding(result.encoding)?.family === 'ascii'));
    if (result.lines.at(-1) === '') result.lines.pop();
    else result.unterminated = true;
    return;
  }
  const records = text.length % length === 0 ? text : body;
  result.lines = byBytes ?? cutFixed(records, length);
  result.records = `fixed ${length}`;
  const last = result.lines.at(-1) ?? '';
  const size = columnsOf(last).length;
  if (!byBytes && size < length && last.replaceAll('\0', '').trim() !== '')
    noteCutOff(
      result,
      `The last record is cut off: it has ${size} of ${length} characters. Transfer the file again, or give the right --record-length.`,
    );
  if (hasPaddedEnds(records, length)) result.lines = result.lines.map((line) => line.replace(PADDED_END, ''));
}
