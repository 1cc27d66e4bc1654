import { startGeneration, usedDateAreas, type Generation } from '../generate/parts.js';
import {
  allEntries,
  statementsIn,
  type Statement,
  type CobolLine,
  type CobolProgram,
  type DataEntry,
  type Paragraph,
  type Token,
} from '../syntax/cobol/index.js';
import {
  DEFAULT_PROFILE,
  DEFAULT_SETTINGS,
  PROFILE_OPTIONS,
  Repository,
  create,
  finding,
  type CodeEntity,
  type Finding,
  type Generable,
  type Position,
  type Profile,
  type Settings,
} from '../design/model/index.js';
import { DesignBuilder } from './builder.js';
import { findConstants } from './identity.js';
import { detectProfile } from './profile.js';
import { idleLines } from './idle.js';
import { rangesOf, wordAt } from './text.js';
import { FREE, lineOwners, ownTag, tagStyle, type Owner, type TagStyle } from './tags.js';
import type { Identity, RecoverOptions, Recovery } from './types.js';
import { Doubts } from './doubts.js';
import { splitJoinedStatements } from './code/joined.js';

/** Where the generator starts the program's name on the AUTHOR line. */
const NAME_OFFSET = 17;

function titleIn(author: string): string {
  const after = wordAt(author).end + 1;
  const name = author.slice(after, NAME_OFFSET).trim()
    ? author.slice(after).trim()
    : author.slice(NAME_OFFSET);
  return name.endsWith('.') ? name.slice(0, -1).trimEnd() : name;
}

/** What the parts of one program's recovery share. Lines are named by their index in `lines`. */
export class RecoveryContext {
  readonly lines: readonly CobolLine[];
  readonly style: TagStyle;
  /** From the tags. A skeleton's recovery sets the untagged lines that it recognises to SKELETON. */
  readonly owners: Owner[];
  readonly profile: Profile;
  readonly settings: Settings;
  readonly builder: DesignBuilder;
  readonly findings: Finding[] = [];
  readonly doubts: Doubts;
  /** Whether hand-written lines go into the design. */
  readonly keepsEdits: boolean;
  /** Lines that are read as specific code, because the skeleton does not give them back. */
  readonly specific: ReadonlySet<number>;
  /** Lines that change nothing in the program, as EJECT does. They are nobody's edit. */
  readonly idle: ReadonlySet<number>;
  /** Every data entry, in order. */
  readonly entries: readonly DataEntry[];
  /** Set when a date is found broken into its parts. */
  breaksDates = false;
  private readonly entriesByName = new Map<string, DataEntry>();
  private readonly paragraphsByName = new Map<string, Paragraph>();

  constructor(
    readonly program: CobolProgram,
    readonly identity: Identity,
    options: RecoverOptions = {},
  ) {
    this.lines = program.lines;
    const tag = ownTag(program.lines, identity);
    this.style = tagStyle(program.lines, tag);
    this.owners = lineOwners(program.lines, tag, this.style);
    this.specific = options.specific ?? new Set();
    for (const index of this.specific) this.owners[index] = FREE;
    this.idle = idleLines(program);
    this.profile = detectProfile(program.lines);
    this.settings = options.settings ?? DEFAULT_SETTINGS;
    this.builder = new DesignBuilder(identity.library);
    this.keepsEdits = options.edits !== 'leave';
    this.doubts = new Doubts(program, identity.code);
    this.entries = allEntries(program.entries);
    for (const entry of this.entries)
      if (!this.entriesByName.has(entry.name)) this.entriesByName.set(entry.name, entry);
    for (const paragraph of program.paragraphs)
      if (!this.paragraphsByName.has(paragraph.name)) this.paragraphsByName.set(paragraph.name, paragraph);
  }

  at(index: number): Position {
    return { file: this.program.file, line: this.lines[index]?.number ?? 1 };
  }

  text(index: number): string {
    return this.lines[index]?.text ?? '';
  }

  owner(index: number): Owner {
    return this.owners[index] ?? { kind: 'edit' };
  }

  entry(name: string): DataEntry | undefined {
    return this.entriesByName.get(name);
  }

  paragraph(name: string): Paragraph | undefined {
    return this.paragraphsByName.get(name);
  }

  /** The statements of a paragraph in the order written, nested ones included; none when it is not there. */
  statementsOf(label: string): Statement[] {
    return this.paragraph(label)?.sentences.flatMap(({ statements }) => statementsIn(statements)) ?? [];
  }

  /** Index of the header of a section of the DATA DIVISION, as `LINKAGE`; -1 when it is not there. */
  sectionLine(name: string): number {
    const { tokens, divisions } = this.program;
    for (let rank = 1; rank < tokens.length; rank++) {
      const { value, first } = tokens[rank] as Token;
      if (first === divisions.procedure) break;
      if (value === 'SECTION' && tokens[rank - 1]?.value === name) return first;
    }
    return -1;
  }

  /** Index of the line on which the PROCEDURE DIVISION's header ends. */
  headerEnd(): number {
    const { tokens, divisions } = this.program;
    return (
      tokens.find(({ type, first }) => type === 'period' && first >= divisions.procedure)?.last ??
      divisions.procedure
    );
  }

  /** Reports a line that no design could have produced, and says whether it goes into the design all the same. */
  admitsEdit(index: number): boolean {
    if (!this.idle.has(index)) this.doubts.add('edit', index);
    return this.keepsEdits;
  }

  /** Whether a line's sequence number is one step past that of the line before it. */
  isInSequence(index: number): boolean {
    const stride = Number(this.lines[index]?.sequence) - Number(this.lines[index - 1]?.sequence);
    return stride > 0 && stride === Number(this.profile.sequenceStep);
  }

  /** Reports a line whose tag is a name, where Pacbase writes none. A line that an editor inserted breaks the numbering. */
  noteForeignTag(index: number): void {
    if (this.owner(index).kind !== 'macro' || this.style !== 'pacbase') return;
    const isTool = this.lines[index]?.tag.length === 8 && this.isInSequence(index);
    this.doubts.add(isTool ? 'tool' : 'foreign', index);
  }

  /** The entity that receives a line: a Macro when its tag names one, which the program then calls. */
  holderOf(entity: CodeEntity, macro: string | undefined, at: Position): CodeEntity {
    if (!macro) return entity;
    if (!entity.macroCalls.some((call) => call.macro === macro))
      entity.macroCalls.push(create.macroCall(at, { macro, number: '00' }));
    return this.builder.macro(macro, at);
  }

  /** The fields of the program's definition, from its IDENTIFICATION DIVISION and constants. */
  definition(): { at: Position; fields: Partial<CodeEntity> } {
    const { code, externalName, library } = this.identity;
    const start = Math.max(0, this.program.divisions.identification);
    const author = this.lines.slice(start, start + 12).find(({ text }) => wordAt(text).word === 'AUTHOR');
    const fields: Partial<CodeEntity> = {
      library,
      code,
      externalName,
      name: author ? titleIn(author.text) : '',
    };
    const found = findConstants(this.lines);
    if (found) {
      const values = { ...found.values };
      delete values.code;
      delete values.externalName;
      fields.constants = create.constants(this.at(found.index), values);
    }
    return { at: this.at(start), fields };
  }

  /** What the generator would be given for the design as recovered so far. */
  generation<E extends Generable>(entity: E): Generation<E> {
    return startGeneration(entity, new Repository(this.builder.design), {
      profile: this.profile,
      settings: this.settings,
    });
  }

  /** The lines that went into the design although no design explains them. */
  private rawLines(): NonNullable<Recovery['raw']> {
    const { doubts, specific } = this;
    const indexes = [...specific, ...doubts.linesWith('edit'), ...doubts.linesWith('expansion')];
    return rangesOf(indexes.map((index) => this.at(index).line));
  }

  /** Writes the profile into the entity, which the caller has added to the builder's design, and ends the recovery. */
  finish(entity: Generable, skeletonRecognised = true): Recovery {
    const { profile, builder } = this;
    // Whatever a skeleton's recovery read from it, untagged code among Pacbase's tags is someone's edit.
    for (const { first } of this.program.tokens) {
      if (first >= this.program.divisions.environment && this.owner(first).kind === 'edit')
        this.admitsEdit(first);
    }
    splitJoinedStatements(entity, profile);
    const used = usedDateAreas(
      [entity, ...builder.design.programs.filter(({ kind }) => kind === 'M')].flatMap(
        ({ procedure }) => procedure,
      ),
    );
    if (profile.dateAreas === used.dates) profile.dateAreas = 'used';
    if (profile.timeAreas === used.times) profile.timeAreas = 'used';
    if (!entity.work.some(({ type }) => type === 'F')) profile.callComments = 'yes';
    entity.profile = PROFILE_OPTIONS.flatMap((option) =>
      profile[option] === DEFAULT_PROFILE[option]
        ? []
        : create.profileLine(entity.at, { option, value: profile[option] }),
    );
    if (this.breaksDates && !entity.general.some(({ text }) => text.includes('BREAKDATE'))) {
      entity.general.push(
        create.generalLine(entity.at, { kind: 'O', number: '990', type: 'O', text: 'BREAKDATE=YES' }),
      );
    }
    const unread = this.program.problems.map(({ line, message }) =>
      finding('unreadable-cobol', 'warning', entity.code, '', { file: this.program.file, line }, message),
    );
    return {
      design: builder.finish(),
      entity,
      profile,
      skeletonRecognised,
      ...(this.keepsEdits && { raw: this.rawLines() }),
      findings: [...unread, ...this.findings, ...this.doubts.findings(this.keepsEdits)],
    };
  }
}
