import { placePrograms, splitPrograms, type SplitOptions } from '../../syntax/cobol/members.js';
import type { CobolLine } from '../../syntax/cobol/types.js';
import type { Layout } from '../../syntax/export/layout.js';
import { readExport, type ExportReading } from '../../syntax/export/read.js';
import { classify, noticeFindings, type InputKind } from '../../source/classify.js';
import { HEAD_IS_MISSING, lostEnd } from '../../source/classify/notices.js';
import { memberOpenedBy } from '../../source/cards.js';
import { findCopybooks, type Copybooks } from './inputs/copybooks.js';
import type { Design, Finding } from '../../design/model/index.js';
import type { InputResult } from '../../report/result.js';
import { decode, InputError, type DecodedText, type SourceText } from '../../source/index.js';

export type { Copybooks };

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
  /** Set when the end of the program is missing: the message that says what shows it. */
  cutOff?: string;
}

/** One file, decoded and told by its content. Only an export and COBOL have a `source`. */
export interface Reading {
  input: InputResult;
  source?: DecodedText;
  /** The lines of each program in a COBOL file. */
  programs?: CobolLine[][];
  /** True for an unloaded library, which may hold copybooks. */
  unload?: boolean;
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

export function refusal(
  cause: Pick<InputError, 'file' | 'line' | 'reason'> & { column?: number },
): InputResult {
  const { file, line, column, reason } = cause;
  const place = line > 0 ? `Line ${line}${column ? `, column ${column}` : ''}: ` : '';
  return { file, kind: 'unreadable', reason: place + reason };
}

/** A file of no use is `unreadable` when the user named it, and `skipped` when it only lay in a folder. */
export function unusable(file: string, kind: InputKind, named: boolean): InputResult | undefined {
  if (kind === 'headless') return { file, kind: 'unreadable', reason: HEAD_IS_MISSING };
  const reason = NOT_USABLE[kind];
  return reason ? { file, kind: named ? 'unreadable' : 'skipped', reason } : undefined;
}

/** How far down the first member of an unloaded library may start, below the cards of a job. */
const UNLOAD_LINES = 30;

export const isUnload = ({ lines }: SourceText): boolean =>
  lines.slice(0, UNLOAD_LINES).some((line) => memberOpenedBy(line) !== undefined);

/** The text of a file that a program copies. One that cannot be read whole counts as missing. */
export function loadCopybook(
  file: string,
  load: () => Uint8Array,
  options: ReadOptions,
): SourceText | undefined {
  try {
    const source = decodeWith(file, load(), options);
    return source.notices.some(isCutOff) ? undefined : source;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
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
    const unload = isUnload(source);
    if (refused) return { input: refused, findings: [], unload };
    const form = { encoding: source.encoding, records: source.records };
    if (kind === 'copybook') return { input: { file, kind, ...form }, findings: [], unload };
    const input: InputResult = { file, kind: kind === 'cobol' ? kind : 'export', ...form };
    const placed = kind === 'cobol' ? placePrograms(source) : [];
    const programs = placed.map(({ lines }) => lines);
    return { input, source, programs, unload, findings: noticeFindings(source, placed) };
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
  for (const { input, source, programs, findings } of readings) {
    if (!source || input.kind !== 'cobol') continue;
    const cuts = findings.filter(isCutOff);
    for (const lines of programs && !split?.blankLines ? programs : splitPrograms(source, split)) {
      const last = lines.at(-1)?.number ?? 0;
      const cutOff =
        cuts.length > 0
          ? (cuts.find(({ line }) => line === last || line === last + 1)?.message ?? lostEnd({ lines }))
          : undefined;
      yield { file: input.file, lines, ...(cutOff !== undefined && { cutOff }) };
    }
  }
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
  /** Finds the copybooks that are among the inputs, for `parseProgram`. */
  copybooks: Copybooks;
}

/** Decodes files, tells exports from COBOL, and reads both. A file that cannot be read is `unreadable` in `inputs`. */
export function read(inputs: readonly Input[], options: ReadOptions = {}): ReadResult {
  const files = inputs.map((input) =>
    'bytes' in input
      ? { file: input.file, load: () => input.bytes, options }
      : { file: input.file, load: () => Buffer.from(input.text), options: { ...options, encoding: 'utf-8' } },
  );
  const readings = files.map(({ file, load, options }) => readInput(file, load, true, options));
  const members = files.flatMap((entry, index) => {
    const { input, unload = false } = readings[index] as Reading;
    return input.kind === 'export' ? [] : { ...entry, unload };
  });
  const { design, findings } = readDesign(readings, options.layout);
  const ofCobol = readings.flatMap((reading) => (reading.input.kind === 'cobol' ? reading.findings : []));
  return {
    design,
    programs: [...programsOf(readings)],
    inputs: readings.map(({ input }) => input),
    findings: [...findings, ...ofCobol],
    copybooks: findCopybooks(members, ({ file, load, options }) => loadCopybook(file, load, options)),
  };
}

/** Part of an input is missing, so the run cannot vouch for the rest. */
export const isCutOff = ({ rule }: Pick<Finding, 'rule'>): boolean => rule === 'cut-off-record';
