import { splitPrograms, type SplitOptions } from '../../syntax/cobol/members.js';
import type { CobolLine } from '../../syntax/cobol/types.js';
import type { Layout } from '../../syntax/export/layout.js';
import { readExport, type ExportReading } from '../../syntax/export/read.js';
import { classify, noticeFindings, type InputKind } from '../../source/classify.js';
import type { Design, Finding } from '../../design/model/index.js';
import type { InputResult } from '../../report/result.js';
import { decode, InputError, type DecodedText, type SourceText } from '../../source/index.js';

export interface ReadOptions {
  /** Default: detected. */
  encoding?: string | undefined;
  /** The length of the records of files that have no line ends. Default: detected. */
  recordLength?: number | undefined;
  /** The site's export layout. */
  layout?: Layout | undefined;
}

/** A file in memory: its bytes as they are on disk, or text that is already decoded. */
export type Input = { file: string; bytes: Uint8Array } | { file: string; text: string };

/** The lines of one COBOL program, numbered as in its file. */
export interface SourceProgram {
  file: string;
  lines: CobolLine[];
}

/** One file, decoded and told by its content. Only an export and COBOL have a `source`. */
export interface Reading {
  input: InputResult;
  source?: DecodedText;
  findings: Finding[];
}

const NOT_USABLE: Partial<Record<InputKind, string>> = {
  empty: 'The file is empty.',
  binary: 'The file is binary: it is text in no encoding that repac knows.',
  text: "The file is neither a Pacbase export nor a COBOL program. For a site's own export, give --layout.",
};

export function decodeWith(file: string, bytes: Uint8Array, options: ReadOptions): DecodedText {
  const { encoding, recordLength, layout } = options;
  return decode(file, bytes, { encoding, recordLength, likelyRecordLength: layout?.recordLength });
}

export function refusal({ file, line, reason }: Pick<InputError, 'file' | 'line' | 'reason'>): InputResult {
  return { file, kind: 'unreadable', reason: line > 0 ? `Line ${line}: ${reason}` : reason };
}

/** A file of no use is `unreadable` when the user named it, and `skipped` when it only lay in a folder. */
export function unusable(file: string, kind: InputKind, named: boolean): InputResult | undefined {
  const reason = NOT_USABLE[kind];
  return reason ? { file, kind: named ? 'unreadable' : 'skipped', reason } : undefined;
}

/** Never throws: what goes wrong with one file must not stop the others. */
export function readInput(
  file: string,
  load: () => Uint8Array,
  named: boolean,
  options: ReadOptions,
): Reading {
  try {
    const source = decodeWith(file, load(), options);
    const kind = classify(source, options.layout);
    const refused = unusable(file, kind, named);
    if (refused) return { input: refused, findings: [] };
    const form = { encoding: source.encoding, records: source.records };
    if (kind === 'copybook') return { input: { file, kind, ...form }, findings: [] };
    const input: InputResult = { file, kind: kind === 'cobol' ? kind : 'export', ...form };
    return { input, source, findings: noticeFindings(source) };
  } catch (error) {
    const cause = { file, line: 0, reason: `This could not be read: ${(error as Error).message}` };
    return { input: refusal(error instanceof InputError ? error : cause), findings: [] };
  }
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

export function* programsOf(readings: Iterable<Reading>, split?: SplitOptions): Generator<SourceProgram> {
  for (const { input, source } of readings)
    if (source && input.kind === 'cobol')
      for (const lines of splitPrograms(source, split)) yield { file: input.file, lines };
}

/** The design of all the exports. The reading of one that does not fit its layout becomes `unreadable`. */
export function readDesignWith<R extends ExportReading>(
  readings: readonly Reading[],
  read: (sources: SourceText[]) => R,
): R {
  const exports = readings.filter(({ input }) => input.kind === 'export');
  const reading = read(exports.flatMap(({ source }) => source ?? []));
  const refused = new Map(reading.unreadable.map((cause) => [cause.file, refusal(cause)]));
  for (const { input } of exports) Object.assign(input, refused.get(input.file));
  const notices = exports.flatMap(({ input, findings }) => (refused.has(input.file) ? [] : findings));
  return { ...reading, findings: [...notices, ...reading.findings] };
}

export function readDesign(readings: readonly Reading[], layout?: Layout): ExportReading {
  return readDesignWith(readings, (sources) => readExport(sources, layout));
}

export interface ReadResult {
  /** Of all the exports; empty when there is none. */
  design: Design;
  programs: SourceProgram[];
  /** What each file turned out to be. */
  inputs: InputResult[];
  findings: Finding[];
}

/** Decodes files, tells exports from COBOL, and reads both. A file that cannot be read is `unreadable` in `inputs`. */
export function read(inputs: readonly Input[], options: ReadOptions = {}): ReadResult {
  const readings = inputs.map((input) =>
    'bytes' in input
      ? readInput(input.file, () => input.bytes, true, options)
      : readInput(input.file, () => Buffer.from(input.text), true, { ...options, encoding: 'utf-8' }),
  );
  const { design, findings } = readDesign(readings, options.layout);
  const ofCobol = readings.flatMap((reading) => (reading.input.kind === 'cobol' ? reading.findings : []));
  return {
    design,
    programs: [...programsOf(readings)],
    inputs: readings.map(({ input }) => input),
    findings: [...findings, ...ofCobol],
  };
}

/** Part of an input is missing, so the run cannot vouch for the rest. */
export const isCutOff = ({ rule }: Finding): boolean => rule === 'cut-off-record';
