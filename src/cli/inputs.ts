import { DEFAULT_SETTINGS, type Design, type Finding, type Settings } from '../design/model/index.js';
import type { InputResult } from '../report/result.js';
import { COPYBOOK_EXTENSION } from '../source/classify.js';
import type { DecodedText } from '../source/types.js';
import type { SplitOptions } from '../syntax/cobol/members.js';
import { readDeferring, type Deferring } from '../syntax/export/deferred.js';
import { readDesign, readDesignWith, type Copybooks } from '../workflows/audit/inputs.js';
import { withLikelyPages, type Entry } from '../workflows/audit/inputs/entries.js';
import {
  isCutOff,
  isUnload,
  mixedFile,
  programsOf,
  readCobol,
  readInput,
  type Reading,
  type ReadOptions,
  type SourceProgram,
} from '../workflows/audit/inputs/reading.js';
import { digestOf } from './digest.js';
import { tuneEngine } from './engine.js';
import { LINK_CYCLE, readBytes } from './files.js';
import { learnCommand, readOptionsOf, settingsOf, type InputArguments } from './inputs/arguments.js';
import { cobolFile, type CobolFile } from './inputs/cobol-file.js';
import { copybookDigest, copybooksOf, type CopybookIndex } from './inputs/copybooks.js';
import { findEntries, type Found } from './inputs/entries.js';
import type { Progress, Terminal } from './terminal.js';
import type { FileJob, Setup } from './work/reading.js';

export { readOptionsOf, settingsOf, type CobolFile, type InputArguments };

/** A text that is no COBOL: an export, or what may be one in a layout that is not known yet. */
export interface OtherText {
  source: DecodedText;
  input: InputResult;
  named: boolean;
  kind: 'export' | 'design-json' | 'text';
}

interface ExportFile {
  input: InputResult;
  /** Of its name and its bytes. */
  digest: string;
  reading(): Reading;
}

/** The reading of all the exports, and how each of them was read. */
export type ExportsRead = Deferring & { inputs: InputResult[] };

/** What `Inputs.of` takes besides the files. */
export interface InputsSetup {
  options: ReadOptions;
  settings?: Settings;
  cached?: boolean;
  copyPath?: Found;
}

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
  private readonly entries = new Map<InputResult, Entry>();
  private readonly exports: ExportFile[] = [];
  private readonly kept: string[] = [];
  private known: Design | undefined;
  /** The files that are an export, or text that could be one in a layout that repac was not given. */
  private readonly exportLike: InputResult[] = [];
  private learnCommand: string | undefined;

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
    const given = await readOptionsOf(args);
    const settings = await settingsOf(args);
    const found = findEntries(paths, given, ignored);
    const copyPath = findEntries(args.copyPath ?? [], given);
    const options = withLikelyPages(given, [...found.entries, ...copyPath.entries]);
    const inputs = Inputs.of(found, { options, settings, cached: args.cache !== undefined, copyPath });
    inputs.kept.push(...[args.layout, args.settings].flatMap((file) => file ?? []));
    inputs.learnCommand = learnCommand(paths, args);
    tuneEngine(inputs.bytes);
    return inputs;
  }

  /** For files that are found already, and options whose code pages are settled. */
  static of(
    found: Found,
    { options, settings = DEFAULT_SETTINGS, cached = false, copyPath }: InputsSetup,
  ): Inputs {
    const inputs = new Inputs(options, settings, cached);
    for (const entry of found.entries) inputs.add(entry, found.own.has(entry.file));
    for (const entry of copyPath?.entries ?? []) inputs.addToCopyPath(entry);
    inputs.kept.push(...found.archives, ...(copyPath?.archives ?? []));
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
   * Instead of `design`: the -P lines of a large export are left to be read program by program.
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

  /** What a worker thread needs in order to read as this does. */
  get setup(): Setup {
    return { options: this.options, settings: this.settings, copybooks: this.copybookIndex };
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
    for (const cobol of this.cobol) {
      const { file, named, input } = cobol;
      const reading = readCobol(file, () => cobol.bytes ?? readBytes(file), named, this.options);
      Object.assign(input, reading.input);
      this.note(reading.findings);
      yield* programsOf([reading], split);
      progress?.advance();
    }
  }

  /** What a worker thread needs in order to read one of `files`. */
  jobFor(input: InputResult): FileJob {
    const { file, named, onDisk, load } = this.entries.get(input) as Entry;
    return { file, named, bytes: onDisk ? undefined : load() };
  }

  /** Reads one of `files` again. It notes nothing. */
  private reread(input: InputResult): Reading {
    const entry = this.entries.get(input);
    return entry ? readInput(entry.file, entry.load, entry.named, this.options) : { input, findings: [] };
  }

  /** The exports and any other text, for a command that looks for a layout. Being no export is then no reason to refuse one. */
  *texts(): Generator<OtherText> {
    for (const [input, { named, kind }] of this.entries) {
      if (kind === 'cobol' || input.kind === 'cobol' || input.kind === 'copybook') continue;
      const { source, content } =
        this.exports.find((each) => each.input === input)?.reading() ?? this.reread(input);
      if (!source || (content !== 'export' && content !== 'design-json' && content !== 'text')) continue;
      if (content === 'text' && input.kind === 'unreadable') {
        Object.assign(input, { kind: 'export', encoding: source.encoding, records: source.records });
        delete input.reason;
      }
      this.kept.push(input.file);
      yield { source, input, named, kind: content };
    }
  }

  note(findings: readonly Finding[]): void {
    for (const finding of findings) this.findings.push(finding);
  }

  /** A command that has no use for one kind of file passes over it in a folder, and refuses it when it is named. */
  refuseNamed(kind: InputResult['kind'], reason: string): void {
    for (const [input, { named }] of this.entries)
      if (named && input.kind === kind) Object.assign(input, { kind: 'unreadable', reason });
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
    if (
      this.learnCommand &&
      this.cobol.length > 0 &&
      this.exportLike.some(({ kind }) => kind === 'unreadable')
    )
      terminal.error(
        `To learn the export's layout from this COBOL, run:\n  ${this.learnCommand}\nThen add --layout site.json to this command.`,
      );
    return messages.size > 0;
  }

  /** With a cache, a large export is decoded only if it has changed. */
  private readLater(entry: Entry, input: InputResult): ExportFile | undefined {
    const { file, named } = entry;
    try {
      const bytes = entry.load();
      const reading = (): Reading => {
        const whole = readInput(file, () => bytes, named, this.options);
        return ['export', 'unreadable'].includes(whole.input.kind) ? whole : mixedFile(file);
      };
      return { input, digest: digestOf(file, bytes), reading };
    } catch {
      return undefined;
    }
  }

  private addCopybook({ file, onDisk, load }: Entry, unload: boolean, isOnPath = false): void {
    this.copybookIndex.push({ file, unload, isOnPath, ...(!onDisk && { bytes: load() }) });
  }

  private addToCopyPath(entry: Entry): void {
    if (entry.refusal?.kind === 'unreadable') this.files.push({ ...entry.refusal });
    if (entry.refusal) return;
    this.kept.push(entry.file);
    this.addCopybook(entry, entry.unload === true, true);
  }

  private list(entry: Entry, input: InputResult): void {
    this.files.push(input);
    if (!entry.refusal) this.entries.set(input, entry);
    if (input.kind === 'export' || input.kind === 'cobol') this.bytes += entry.size;
    if (input.kind === 'cobol') this.cobol.push(cobolFile(entry, input));
  }

  private add(entry: Entry, own: boolean): void {
    const { file, named, kind, refusal } = entry;
    if (refusal) return own && refusal.kind === 'skipped' ? undefined : this.list(entry, refusal);
    const later = kind === 'export' && this.cached ? this.readLater(entry, { file, kind }) : undefined;
    if (later) {
      this.exports.push(later);
      this.exportLike.push(later.input);
      return this.list(entry, later.input);
    }
    if (kind === 'cobol') {
      if (entry.unload || COPYBOOK_EXTENSION.test(file)) this.addCopybook(entry, entry.unload === true);
      return this.list(entry, { file, kind });
    }
    let bytes: Uint8Array = new Uint8Array();
    const reading = readInput(file, () => (bytes = entry.load()), named, this.options);
    const { input, source, content, findings } = reading;
    // A report of the last run may quote COBOL, and is no input.
    if (own && (input.kind === 'skipped' || content === 'text')) return;
    this.list(entry, input);
    if (content === 'export' || content === 'text') this.exportLike.push(input);
    if (input.kind === 'export')
      this.exports.push({ input, digest: digestOf(file, bytes), reading: () => reading });
    else if (source && (input.kind !== 'cobol' || isUnload(source)))
      this.addCopybook(entry, isUnload(source));
    if (input.kind === 'copybook') this.note(findings.filter(isCutOff));
  }
}
