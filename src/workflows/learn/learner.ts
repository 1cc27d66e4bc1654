import { DEFAULT_SETTINGS, Repository, type Settings } from '../../design/model/index.js';
import { InputError } from '../../source/error.js';
import { restorePoundSigns } from '../../source/pound-signs.js';
import type { DecodedText } from '../../source/types.js';
import { KINDS } from '../../syntax/export/kinds.js';
import type { PartialLayout } from '../../syntax/export/layout-file.js';
import { compileLayout, spanOf, type LayoutDescription } from '../../syntax/export/layout.js';
import { readExport } from '../../syntax/export/read.js';
import type { SourceProgram } from '../audit/inputs.js';
import { Designs } from '../audit/pairing.js';
import { Account } from './account.js';
import { actionsOf } from './actions.js';
import { generalDoubts, readingDoubts } from './checks.js';
import { Describer } from './describe.js';
import { firstDraft, type Draft } from './draft.js';
import { Evidence } from './evidence.js';
import { Excerpt, variedPrograms } from './excerpt.js';
import { FrameFinder, plainHeaderLength, type Frame } from './frame.js';
import { headerLengthOf, headerTables } from './header.js';
import { proofOf } from './match.js';
import { PROVED } from './round.js';
import { spread } from './sample.js';
import { settle } from './settle.js';
import { Settler } from './settler.js';
import { Survey } from './survey.js';
import { givenCodes } from './tables.js';
import { faultsOf, returnOf, Trial, type Return } from './trial.js';
import type { Learning } from './types.js';

export interface LearnerOptions {
  /** What is known of the layout. It is kept, but for what an earlier run marked as undecided. */
  layout?: PartialLayout | undefined;
  settings?: Settings | undefined;
}

/** How many times `learn` tells of its progress. */
export const STEPS = 100;

const CARD = 80;
/** Above this many records, layouts are tried on a part of the export. */
const LARGE = 8000;
/** How many layouts are tried at most, and how many records are read for them in all. */
const [MOST_TRIALS, TRIAL_RECORDS] = [1500, 6e6];
/** With this much proof, a frame needs no comparing with the next. */
const CONVINCING = 60;

export const NO_EXPORT =
  'There is no export among the inputs. Give one, with some of the COBOL that was generated from it.';
export const NO_PROGRAM =
  'There is no Pacbase program among the inputs. A layout is learned from COBOL that was generated from the export.';
const UNRELATED =
  'The export and the COBOL have nothing to do with each other: none of the programs is defined in the export, in any columns. Give COBOL that was generated from this export.';

/** Learns the layout of an export from COBOL that was generated from it. Give it the programs first. */
export class Learner {
  private readonly evidence: Evidence;
  private readonly settings: Settings;
  private readonly given: PartialLayout;
  private progress = { done: 0, until: 0, advance: (): void => {} };

  constructor({ layout = {}, settings = DEFAULT_SETTINGS }: LearnerOptions = {}) {
    this.evidence = new Evidence(settings);
    [this.settings, this.given] = [settings, layout];
  }

  add(program: SourceProgram): void {
    this.evidence.add(program);
  }

  get hasPrograms(): boolean {
    return this.evidence.programs.length > 0;
  }

  /** Whether a text that lay in a folder can be part of the export, rather than a note or a script. */
  mayBeExport({ lines }: DecodedText): boolean {
    const sample = spread(lines, 20_000).filter((line) => line.trim() !== '');
    const inCapitals = sample.filter((line) => !/[a-z]/.test(line.slice(0, 8))).length > sample.length * 0.6;
    return inCapitals && sample.filter((line) => this.evidence.isEchoedIn(line)).length >= 2;
  }

  /** Throws an InputError when the export and the COBOL are not of one design. `advance` is called STEPS times. */
  learn(sources: readonly DecodedText[], advance: () => void = () => {}): Learning {
    this.progress = { done: 0, until: 0, advance };
    const { survey, headerLines } = this.survey(sources);
    const draft = firstDraft(survey);
    const actions = actionsOf(survey, draft);
    const longest = survey.records.reduce((most, { length }) => Math.max(most, length), CARD);
    const fixed = Number(/^fixed (\d+)/.exec(sources[0]?.records ?? '')?.[1] ?? 0);
    const padded = sources[0]?.lines.at(-1)?.length ?? 0;
    const describer = new Describer(survey, {
      recordLength: Math.max(this.given.recordLength ?? 0, fixed || Math.max(longest, padded)),
      lineCode: this.given.lineCode,
      action: this.given.action === undefined ? actions.action : this.given.action,
      header: 'any',
    });
    this.stage(90);
    const trial = this.trialOf(sources, survey, draft);
    const budget = trial.tried
      ? Math.max(40, Math.min(MOST_TRIALS, TRIAL_RECORDS / trial.size))
      : MOST_TRIALS;
    const settler = new Settler(survey, describer, trial, draft, budget, () => this.step());
    settle(settler);

    describer.hidden = headerTables(survey, settler.draft);
    const skipped = headerLines + [...describer.hidden].reduce((sum, { members }) => sum + members.length, 0);
    if (skipped === 0 && !this.given.header) delete describer.outline.header;
    const description = this.withAbsentRecords(describer.describe(settler.draft));
    this.stage(STEPS);
    const { returns, faults } = this.check(sources, description, trial);
    if (
      returns.every(({ status }) => status === 'no-design') &&
      !faults.some(({ rule }) => rule === 'unreadable')
    )
      throw new InputError(sources[0]?.file ?? '', 0, UNRELATED);
    const account = new Account(survey, describer, settler, returns);
    const unknownActions = this.given.action === undefined ? actions.unknown : [];
    const doubts = [
      ...account.doubts,
      ...generalDoubts(returns, faults, unknownActions),
      ...readingDoubts(sources, description),
    ];
    this.stage(STEPS);
    const named = (...statuses: Return['status'][]): string[] =>
      this.evidence.programs.flatMap(({ identity }, index) =>
        statuses.includes((returns[index] as Return).status) ? identity.externalName : [],
      );
    return {
      layout: compileLayout(account.marked(description)),
      fits: doubts.length === 0,
      records: survey.records.length + headerLines - skipped,
      headerLines: skipped,
      linesNameOwner: survey.round.namesOwner === true,
      codes: account.codes(description),
      doubts,
      programs: {
        total: returns.length,
        regenerated: named('identical', 'equivalent').length,
        unverified: named('unverified'),
        different: named('drifted', 'failed'),
        withoutDesign: named('no-design'),
      },
    };
  }

  /** Ends the stage in hand. The next one can take the progress up to `until`. */
  private stage(until: number): void {
    while (this.progress.done < this.progress.until) this.step();
    this.progress.until = until;
  }

  private step(): void {
    if (this.progress.done >= this.progress.until) return;
    this.progress.done++;
    this.progress.advance();
  }

  private frames(records: readonly string[]): Frame[] {
    const finder = new FrameFinder(records, this.evidence.codesOf('libraries'));
    const { lineCode, action } = this.given;
    const frames = lineCode ? [finder.frameAt(spanOf(lineCode).start)] : finder.frames();
    if (action === undefined) return frames;
    const column = action ? spanOf(action.column).start : undefined;
    return frames.map((frame) => ({
      ...frame,
      action: column,
      filler: frame.filler.filter((other) => other !== column),
    }));
  }

  /** Finds the frame under which the most values of the COBOL stand in columns, and matches the tables. */
  private survey(sources: readonly DecodedText[]): { survey: Survey; headerLines: number } {
    const files = sources.map(({ lines }) =>
      lines.flatMap(
        (line) => restorePoundSigns(line.trimEnd()).replace(/[\u{10000}-\u{10FFFF}]/gu, '?') || [],
      ),
    );
    const total = files.reduce((sum, { length }) => sum + length, 0);
    const begin = (frame: Frame, headers: number[]): { survey: Survey; headers: number[]; proof: number } => {
      const records = files.flatMap((lines, file) => lines.slice(headers[file]));
      const survey = new Survey(records, frame, this.evidence, givenCodes(this.given), () => this.step());
      return { survey, headers, proof: survey.begin() };
    };
    this.stage(25);
    let best: ReturnType<typeof begin> | undefined;
    for (const frame of total > 0 ? this.frames(files.flat()) : []) {
      const next = begin(
        frame,
        files.map((lines) => plainHeaderLength(lines, frame)),
      );
      if (!best || next.proof > best.proof * 1.1) best = next;
      const proved = best.survey.tables.filter(({ matches: [match] }) => match && proofOf(match) >= PROVED);
      const kinds = new Set(proved.map(({ matches }) => matches[0]?.kind));
      if (best.proof >= CONVINCING && kinds.size >= 4 && kinds.size * 2 > proved.length) break;
    }
    if (!best || best.proof < PROVED) throw new InputError(sources[0]?.file ?? '', 0, UNRELATED);
    this.stage(45);
    best.survey.refine();
    let first = 0;
    const { survey: current, headers: plain } = best;
    const headers = files.map(({ length }, file) => {
      const [start, known] = [first, plain[file] as number];
      first += length - known;
      return known + headerLengthOf(current, start, first);
    });
    if (headers.some((length, file) => length > (plain[file] as number))) {
      best = begin(current.frame, headers);
      best.survey.refine();
    }
    this.stage(65);
    if (best.survey.refine()) best.survey.refine();
    return { survey: best.survey, headerLines: total - best.survey.records.length };
  }

  /** Of a large export, only a few programs and what they need are tried. */
  private trialOf(sources: readonly DecodedText[], survey: Survey, draft: Draft): Trial {
    const { programs } = this.evidence;
    if (survey.records.length <= LARGE) return new Trial(sources, programs, this.settings);
    const tried = variedPrograms(draft, programs.length);
    const lines = new Excerpt(survey, draft).recordsFor(programs.filter((_, index) => tried.has(index)));
    return new Trial([{ file: sources[0]?.file ?? '', lines }], programs, this.settings, tried);
  }

  /** Regenerates every program from the whole export. */
  private check(
    sources: readonly DecodedText[],
    description: LayoutDescription,
    trial: Trial,
  ): { returns: Return[]; faults: ReturnType<typeof faultsOf> } {
    if (!trial.tried) {
      const { returns, faults } = trial.run(description);
      return { returns: returns as Return[], faults };
    }
    const reading = readExport(sources, compileLayout(description));
    const repository = new Repository(reading.design);
    const designs = new Designs(repository);
    const { programs } = this.evidence;
    const returns = programs.map((program, index) => {
      if (index % Math.ceil(programs.length / 10) === 0) this.step();
      return returnOf(program, designs.candidates(program.identity), repository, this.settings);
    });
    return { returns, faults: faultsOf(reading) };
  }

  /** What the user's layout says of codes that this export does not have stays in it. */
  private withAbsentRecords(description: LayoutDescription): LayoutDescription {
    const used = new Set(
      [...description.ignoredCodes, ...Object.values(description.records).flatMap(({ codes }) => codes)].map(
        (code) => code.trim(),
      ),
    );
    const isAbsent = (code: string): boolean => !used.has(code.trim().toUpperCase());
    const records = { ...description.records };
    for (const [name, record] of this.given.lineCode ? Object.entries(this.given.records ?? {}) : []) {
      const [codes, kind] = [record.codes.filter(isAbsent), record.record ?? name];
      const required = Object.values(KINDS).find(({ name }) => name === kind)?.required ?? ['field', 'text'];
      if (codes.length === 0 || !required.every((field) => record.fields[field])) continue;
      if (name in records) records[`${kind} ${codes.join(' ')}`] = { ...record, record: kind, codes };
      else records[name] = { ...record, codes };
    }
    const ignored = this.given.lineCode ? (this.given.ignoredCodes ?? []).filter(isAbsent) : [];
    return { ...description, ignoredCodes: [...description.ignoredCodes, ...ignored], records };
  }
}
