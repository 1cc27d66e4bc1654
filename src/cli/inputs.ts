import {
  decodeWith,
  isCutOff,
  isUnload,
  mixedFile,
  programsOf,
  readCobol,
  readDesign,
  readDesignWith,
  readInput,
  unusable,
  type Copybooks,
  type Reading,
  type SourceProgram,
  type ReadOptions,
} from '../workflows/audit/inputs.js';
import type { SplitOptions } from '../syntax/cobol/members.js';
import { readDeferring, type Deferring } from '../syntax/export/deferred.js';
import { classify, type InputKind } from '../source/classify.js';
import { DEFAULT_SETTINGS, type Design, type Finding, type Settings } from '../design/model/index.js';
import type { InputResult } from '../report/result.js';
import { digestOf } from './digest.js';
import { tuneEngine } from './engine.js';
import { findFiles, LINK_CYCLE, readBytes, readText, type FoundFile } from './files.js';
import { copybookDigest, copybooksOf, type CopybookIndex } from './inputs/copybooks.js';
import type { Progress, Terminal } from './terminal.js';

/** The flags of READING_OPTIONS, COPY_OPTION and SETTINGS_OPTION, and `--cache`. */
export interface InputArguments {
  encoding?: string | undefined;
  recordLength?: number | undefined;
  layout?: string | undefined;
  settings?: string | undefined;
  cache?: string | undefined;
  copyPath?: readonly string[] | undefined;
}

/** A file that holds COBOL programs, and is not read yet. `bytes` are those of a pipe, which cannot be read again. */
export interface CobolFile extends FoundFile {
  bytes?: Uint8Array;
  /** Its entry in `Inputs.files`, which is completed when the file is read. */
  input: InputResult;
}

interface ExportFile {
  input: InputResult;
  /** Of its name and its bytes. */
  digest: string;
  reading(): Reading;
}

/** The reading of all the exports, and how each of them was read. */
export type ExportsRead = Deferring & { inputs: InputResult[] };

/** Whole records of 80 bytes, and enough of them to show a program's header. */
const HEAD_BYTES = 2400;
/** Enough to be sure that a file is no text, or that it is an export. */
const SURE_BYTES = 4_000_000;

export async function readOptionsOf({
  encoding,
  recordLength,
  layout,
}: InputArguments): Promise<ReadOptions> {
  if (layout === undefined) return { encoding, recordLength };
  const { parseLayout } = await import('../syntax/export/layout-file.js');
  return { encoding, recordLength, layout: parseLayout(readText(layout), layout) };
}

export async function settingsOf({ settings }: InputArguments): Promise<Settings> {
  if (settings === undefined) return DEFAULT_SETTINGS;
  const { parseSettings } = await import('../rules/settings.js');
  return parseSettings(readText(settings), settings);
}

/** What the first bytes of a file say of it, so that no program is read twice and no archive whole. */
function kindOfHead(file: string, size: number, options: ReadOptions): InputKind | undefined {
  const kindOf = (length: number): InputKind =>
    classify(decodeWith(file, readBytes(file, length), options), options.layout);
  try {
    const kind = kindOf(HEAD_BYTES);
    if (kind === 'cobol') return kind;
    // Part of a block of variable records can look binary.
    const plain = kind === 'binary' || kind === 'export';
    return plain && size > SURE_BYTES && kindOf(SURE_BYTES) === kind ? kind : undefined;
  } catch {
    // The whole file gives the true cause, if there is one.
    return undefined;
  }
}

function startsUnload(file: string, options: ReadOptions): boolean {
  try {
    return isUnload(decodeWith(file, readBytes(file, HEAD_BYTES), options));
  } catch {
    return false;
  }
}

const exportFile = (input: InputResult, bytes: Uint8Array, reading: () => Reading): ExportFile => ({
  input,
  digest: digestOf(input.file, bytes),
  reading,
});

/** The files of a command line, told apart by content. Exports are read at once, and COBOL one file at a time. */
export class Inputs {
  /** Every file that was met, in order. */
  readonly files: InputResult[] = [];
  readonly cobol: CobolFile[] = [];
  /** What the readers have had to say so far. */
  findings: Finding[] = [];
  /** The size of the exports and the COBOL. */
  bytes = 0;
  /** Where the copybooks are. A worker thread gives it to `copybooksOf`. */
  readonly copybookIndex: CopybookIndex = [];
  private lookUp: Copybooks | undefined;
  private readonly named: InputResult[] = [];
  private readonly exports: ExportFile[] = [];
  private readonly kept: string[] = [];
  private known: Design | undefined;

  private constructor(
    readonly options: ReadOptions,
    readonly settings: Settings,
    private readonly cached: boolean,
  ) {}

  /** `ignored`: as for `findFiles`. */
  static async open(
    paths: readonly string[],
    args: InputArguments,
    ignored?: readonly string[],
  ): Promise<Inputs> {
    const inputs = new Inputs(await readOptionsOf(args), await settingsOf(args), args.cache !== undefined);
    inputs.kept.push(...[args.layout, args.settings].flatMap((file) => file ?? []));
    for (const found of findFiles(paths, ignored)) inputs.add(found);
    for (const found of findFiles(args.copyPath ?? [])) inputs.addToCopyPath(found);
    tuneEngine(inputs.bytes);
    return inputs;
  }

  /** The design of all the exports; empty when there is none. */
  get design(): Design {
    if (this.known) return this.known;
    const readings = this.exports.splice(0).map(({ reading }) => reading());
    const { design, findings } = readDesign(readings, this.options.layout);
    this.findings = [...findings, ...this.findings];
    return (this.known = design);
  }

  /**
   * Instead of `design`, for an audit: the -P lines of a large export are left to be read program by program.
   * `recall` may answer from a cache, by the digest of the exports.
   */
  deferring(recall?: (digest: string, read: () => ExportsRead) => ExportsRead): Deferring {
    const exports = this.exports.splice(0);
    const read = (): ExportsRead => {
      const readings = exports.map((entry) => entry.reading());
      const reading = readDesignWith(readings, (sources) => readDeferring(sources, this.options.layout));
      return { ...reading, inputs: readings.map(({ input }) => input) };
    };
    const result = recall ? recall(digestOf(...exports.map(({ digest }) => digest)), read) : read();
    exports.forEach(({ input }, index) => Object.assign(input, result.inputs[index]));
    this.findings = [...result.findings, ...this.findings];
    return result;
  }

  /** Finds a copybook among the inputs, then on the copy path. */
  get copybooks(): Copybooks {
    return (this.lookUp ??= copybooksOf(this.copybookIndex, this.options));
  }

  /** Changes when any copybook does. It reads them all, so ask once. */
  copybookDigest(): string {
    return copybookDigest(this.copybookIndex);
  }

  /** The message for a run that has nothing to work on. */
  nothingFound(what: string, paths: readonly string[]): string {
    const [first, ...others] = this.files.filter(({ kind }) => kind === 'skipped' || kind === 'copybook');
    const reason = first?.reason ?? 'The file is a copybook.';
    const skipped = first
      ? [`${first.file}: ${reason}${others.length > 0 ? ` ${others.length} more were passed over.` : ''}`]
      : [];
    return [`${what} was found in ${paths.join(', ')}.`, ...skipped].join('\n');
  }

  get hasExport(): boolean {
    return this.files.some(({ kind }) => kind === 'export');
  }

  /** The files that no output may replace, for `writeOutputs`. */
  get paths(): string[] {
    return [...this.kept, ...this.files.flatMap(({ file, kind }) => (kind === 'skipped' ? [] : file))];
  }

  /** Every COBOL program, in order. Only one file is in memory at a time. */
  *programs(split?: SplitOptions, progress?: Progress): Generator<SourceProgram> {
    for (const { file, named, bytes, input } of this.cobol) {
      const reading = readCobol(file, () => bytes ?? readBytes(file), named, this.options);
      Object.assign(input, reading.input);
      this.note(reading.findings);
      yield* programsOf([reading], split);
      progress?.advance();
    }
  }

  note(findings: readonly Finding[]): void {
    for (const finding of findings) this.findings.push(finding);
  }

  /** A command that has no use for one kind of file passes over it in a folder, and refuses it when it is named. */
  refuseNamed(kind: InputResult['kind'], reason: string): void {
    for (const input of this.named)
      if (input.kind === kind) Object.assign(input, { kind: 'unreadable', reason });
  }

  /** Names each input that could not be read, or only in part. True when there is one: the exit code is then 2. */
  reportTrouble(terminal: Terminal): boolean {
    for (const { file, kind, reason } of this.files)
      if (kind === 'skipped' && reason === LINK_CYCLE) terminal.note(`${file}: ${reason}`);
    const messages = new Set([
      ...this.files.flatMap(({ file, kind, reason }) => (kind === 'unreadable' ? `${file}: ${reason}` : [])),
      ...this.findings.filter(isCutOff).map(({ file, line, message }) => `${file}:${line}: ${message}`),
    ]);
    for (const message of messages) terminal.error(message);
    return messages.size > 0;
  }

  /** With a cache, a large export is decoded only if it has changed. */
  private postpone({ file, named, size = 0 }: FoundFile): boolean {
    if (!this.cached) return false;
    let bytes: Uint8Array;
    try {
      bytes = readBytes(file);
    } catch {
      return false;
    }
    const input: InputResult = { file, kind: 'export' };
    this.exports.push(
      exportFile(input, bytes, () => {
        const reading = readInput(file, () => bytes, named, this.options);
        return ['export', 'unreadable'].includes(reading.input.kind) ? reading : mixedFile(file);
      }),
    );
    this.files.push(input);
    this.bytes += size;
    return true;
  }

  private addToCopyPath({ file, refusal }: FoundFile): void {
    if (refusal?.kind === 'unreadable') this.files.push(refusal);
    if (refusal) return;
    this.kept.push(file);
    this.copybookIndex.push({ file, unload: startsUnload(file, this.options) });
  }

  private add(found: FoundFile): void {
    const { file, named, size, refusal } = found;
    const kind = size === undefined ? undefined : kindOfHead(file, size, this.options);
    if (kind === 'export' && this.postpone(found)) return;
    let bytes: Uint8Array | undefined;
    const settled = refusal ?? (kind === 'binary' ? unusable(file, kind, named) : undefined);
    const known: InputResult | undefined = settled ?? (kind === 'cobol' ? { file, kind } : undefined);
    const reading: Reading = known
      ? { input: known, findings: [] }
      : readInput(file, () => (bytes = readBytes(file)), named, this.options);
    const { input } = reading;
    if (found.own && input.kind === 'skipped') return;
    this.files.push(input);
    if (named) this.named.push(input);
    const unload = reading.unload ?? (kind === 'cobol' && startsUnload(file, this.options));
    if (!settled && input.kind !== 'export' && (input.kind !== 'cobol' || unload))
      this.copybookIndex.push({ file, unload, ...(size === undefined && { bytes }) });
    if (input.kind === 'export' || input.kind === 'cobol') this.bytes += size ?? 0;
    if (input.kind === 'export')
      this.exports.push(exportFile(input, bytes ?? new Uint8Array(), () => reading));
    if (input.kind === 'cobol')
      this.cobol.push({ ...found, input, ...(size === undefined && bytes && { bytes }) });
  }
}
