/** Reads one file: decodes it, tells what it is, and cuts COBOL into programs. */
import type { Finding } from '../../../design/model/index.js';
import type { InputResult } from '../../../report/result.js';
import { memberOpenedBy } from '../../../source/cards.js';
import { identify, noticeFindings, type InputKind } from '../../../source/classify.js';
import { HEAD_IS_MISSING, lostEnd } from '../../../source/classify/notices.js';
import { tracesOfSource } from '../../../source/classify/traces.js';
import { decode, InputError, type DecodedText, type SourceText } from '../../../source/index.js';
import { placePrograms, splitPrograms, type SplitOptions } from '../../../syntax/cobol/members.js';
import type { CobolLine } from '../../../syntax/cobol/types.js';
import type { Layout } from '../../../syntax/export/layout.js';

export interface ReadOptions {
  /** Default: detected. */
  encoding?: string | undefined;
  /** The length of the records of files that have no line ends. Default: detected. */
  recordLength?: number | undefined;
  /** The site's export layout. */
  layout?: Layout | undefined;
  /** The code pages that fit all the files of the run, the likeliest first. Default: worked out from the files. */
  likelyPages?: readonly string[] | undefined;
}

/** The lines of one COBOL program, numbered as in its file. */
export interface SourceProgram {
  file: string;
  lines: CobolLine[];
  /** Set when the end of the program is missing: the message that says what shows it. */
  cutOff?: string;
}

/** One file, decoded and told by its content. */
export interface Reading {
  input: InputResult;
  /** What its content is; absent when it could not be decoded. */
  content?: InputKind;
  /** Absent for a file that is no text. */
  source?: DecodedText;
  /** The lines of each program in a COBOL file. */
  programs?: CobolLine[][];
  findings: Finding[];
}

/** Part of an input is missing, so the run cannot vouch for the rest. */
export const isCutOff = ({ rule }: Pick<Finding, 'rule'>): boolean => rule === 'cut-off-record';

const NOT_USABLE: Partial<Record<InputKind, string>> = {
  empty: 'The file is empty.',
  binary: 'The file is binary: it is text in no encoding that repac knows.',
  text: "The file is neither a Pacbase export nor a COBOL program. For a site's own export, give --layout.",
};

export function decodeWith(file: string, bytes: Uint8Array, options: ReadOptions): DecodedText {
  const { encoding, recordLength, layout, likelyPages } = options;
  return decode(file, bytes, {
    encoding,
    recordLength,
    likelyPages,
    likelyRecordLength: layout?.recordLength,
  });
}

export function refusal(
  cause: Pick<InputError, 'file' | 'line' | 'reason'> & { column?: number },
): InputResult {
  const { file, line, column, reason } = cause;
  const place = line > 0 ? `Line ${line}${column ? `, column ${column}` : ''}: ` : '';
  return { file, kind: 'unreadable', reason: place + reason };
}

/** The refusal of a file for whatever was thrown while it was read. */
export function refusalFor(file: string, error: unknown): InputResult {
  if (error instanceof InputError) return { ...refusal(error), file };
  return refusal({ file, line: 0, reason: `This could not be read: ${(error as Error).message}` });
}

/**
 * A file of no use is `skipped` when it only lay in a folder. It is `unreadable` when the user named it, and when its
 * bytes hold COBOL or export text all the same.
 */
export function unusable(
  file: string,
  kind: InputKind,
  named: boolean,
  bytes: Uint8Array,
): InputResult | undefined {
  if (kind === 'headless') return { file, kind: 'unreadable', reason: HEAD_IS_MISSING };
  const reason = NOT_USABLE[kind];
  if (!reason) return undefined;
  const traces = tracesOfSource(bytes, kind === 'text');
  return { file, kind: named || traces ? 'unreadable' : 'skipped', reason: traces ?? reason };
}

/** How far down the first member of an unloaded library may start, below the cards of a job. */
const UNLOAD_LINES = 30;

export const isUnload = ({ lines }: SourceText): boolean =>
  lines.slice(0, UNLOAD_LINES).some((line) => memberOpenedBy(line) !== undefined);

/** Never throws: what goes wrong with one file must not stop the others. */
export function readInput(
  file: string,
  load: () => Uint8Array,
  named: boolean,
  options: ReadOptions,
): Reading {
  try {
    const bytes = load();
    const source = decodeWith(file, bytes, options);
    const content = identify(source, options.layout);
    const refused = unusable(file, content, named, bytes);
    if (refused) return { input: refused, content, ...(!source.binary && { source }), findings: [] };
    const kind = content === 'cobol' || content === 'copybook' ? content : 'export';
    const input: InputResult = { file, kind, encoding: source.encoding, records: source.records };
    const placed = kind === 'cobol' ? placePrograms(source) : [];
    const programs = placed.map(({ lines }) => lines);
    return { input, content, source, programs, findings: noticeFindings(source, placed) };
  } catch (error) {
    return { input: refusalFor(file, error), findings: [] };
  }
}

/** The text of a file that a program copies. One that cannot be read whole counts as missing. */
export function loadCopybook(
  file: string,
  load: () => Uint8Array,
  options: ReadOptions,
): SourceText | undefined {
  const { source } = readInput(file, load, false, options);
  return source?.notices.some(isCutOff) ? undefined : source;
}

/** For a file that was taken for COBOL on its first lines, when it is too late to add an export to the design. */
export function readCobol(
  file: string,
  load: () => Uint8Array,
  named: boolean,
  options: ReadOptions,
): Reading {
  const reading = readInput(file, load, named, options);
  return reading.input.kind === 'export' ? mixedFile(file) : reading;
}

export function mixedFile(file: string): Reading {
  const reason = 'Part of this file looks like COBOL, and part like an export. Split it.';
  return { input: refusal({ file, line: 0, reason }), findings: [] };
}

/** The message for a program whose end is missing, given what was found cut off in its file. */
function cutOffOf(lines: CobolLine[], cuts: readonly Finding[]): string | undefined {
  if (cuts.length === 0) return undefined;
  const last = lines.at(-1)?.number ?? 0;
  return cuts.find(({ line }) => line === last || line === last + 1)?.message ?? lostEnd({ lines });
}

export function* programsOf(readings: Iterable<Reading>, split?: SplitOptions): Generator<SourceProgram> {
  for (const { input, source, programs, findings } of readings) {
    if (!source || input.kind !== 'cobol') continue;
    const cuts = findings.filter(isCutOff);
    for (const lines of programs && !split?.blankLines ? programs : splitPrograms(source, split)) {
      const cutOff = cutOffOf(lines, cuts);
      yield { file: input.file, lines, ...(cutOff !== undefined && { cutOff }) };
    }
  }
}
