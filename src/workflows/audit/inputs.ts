/** Reads the files of a run that are already in memory. The command line takes the same steps, one file at a time. */
import type { Design, Finding } from '../../design/model/index.js';
import type { InputResult } from '../../report/result.js';
import type { SourceText } from '../../source/index.js';
import type { Layout } from '../../syntax/export/layout.js';
import { readExport, type ExportReading } from '../../syntax/export/read.js';
import { findCopybooks, type Copybooks } from './inputs/copybooks.js';
import { inMemory, lookAt, withLikelyPages, type Entry } from './inputs/entries.js';
import {
  isCutOff,
  isUnload,
  loadCopybook,
  programsOf,
  readInput,
  refusal,
  type Reading,
  type ReadOptions,
  type SourceProgram,
} from './inputs/reading.js';

export type { Copybooks, Reading, ReadOptions, SourceProgram };
export { decodeWith, isCutOff, programsOf, readCobol, readInput, refusal } from './inputs/reading.js';

/** A file in memory: its bytes as they are on disk, or text that is already decoded. */
export type Input = { file: string; bytes: Uint8Array } | { file: string; text: string };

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

export interface Readings {
  /** One for each file, and for each member of an archive. */
  readings: Reading[];
  /** Finds the copybooks that are among the inputs, for `parseProgram`. */
  copybooks: Copybooks;
}

/** Opens archives, settles the code pages over all the files, and reads each. */
export function readAll(inputs: readonly Input[], given: ReadOptions = {}): Readings {
  const decoded = new Set<Entry>();
  const entries = inputs.flatMap((input) => {
    const bytes = 'bytes' in input ? input.bytes : Buffer.from(input.text);
    const entry = inMemory(input.file, true, bytes.length, () => bytes);
    if ('bytes' in input) return lookAt(entry, given);
    decoded.add(entry);
    return entry;
  });
  const options = withLikelyPages(given, entries);
  const files = entries.map((entry) => {
    const own = decoded.has(entry) ? { ...options, encoding: 'utf-8' } : options;
    const reading: Reading = entry.refusal
      ? { input: entry.refusal, findings: [] }
      : readInput(entry.file, entry.load, entry.named, own);
    const unload = reading.source !== undefined && isUnload(reading.source);
    return { file: entry.file, unload, load: entry.load, options: own, reading };
  });
  const members = files.filter(({ reading }) => reading.source && reading.input.kind !== 'export');
  return {
    readings: files.map(({ reading }) => reading),
    copybooks: findCopybooks(members, ({ file, load, options }) => loadCopybook(file, load, options)),
  };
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
  const { readings, copybooks } = readAll(inputs, options);
  const { design, findings } = readDesign(readings, options.layout);
  const ofCobol = readings.flatMap(({ input, findings }) =>
    input.kind === 'cobol' ? findings : input.kind === 'copybook' ? findings.filter(isCutOff) : [],
  );
  return {
    design,
    programs: [...programsOf(readings)],
    inputs: readings.map(({ input }) => input),
    findings: [...findings, ...ofCobol],
    copybooks,
  };
}
