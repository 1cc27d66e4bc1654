import {
  create,
  ENTITY_KINDS,
  finding,
  type Context,
  type Design,
  type EntityKind,
  type Finding,
  type Position,
  type Severity,
} from '../../design/model/index.js';
import { InputError } from '../../source/error.js';
import type { SourceText } from '../../source/types.js';
import { DesignBuilder, ownerOf, type Change, type Owner } from './builder.js';
import { SPARE_TEXT, type Fault } from './checks.js';
import { cutRecords, type CutRecord } from './cut.js';
import { EntityShape } from './entities.js';
import { Fit } from './fit.js';
import { designFromJson, isDesignJson } from './json.js';
import { blankRow, definitionKind, lineKinds, linesOf, scalarFields, type Kind, type Row } from './kinds.js';
import { DEFAULT_LAYOUT, undecidedIn, type Layout } from './layout.js';
import { PasswordFilter } from './passwords.js';

export interface ExportReading {
  design: Design;
  findings: Finding[];
  /** The files that do not fit the layout, or are no valid JSON design. Nothing of them is in the design. */
  unreadable: { file: string; line: number; column?: number; reason: string }[];
}

/** A context line that gives more than the library. */
export const isInformative = ({ user, session, status }: Context): boolean => user + session + status !== '';
export const contextKey = ({ user, library, session, status }: Context): string =>
  [user, library, session, status].join('\n');

/** A title of this many lines could as well be records that the layout lacks. */
const LONG_TITLE = 4;

const changeOf = (record: CutRecord): Change => ({
  kind: record.layout?.kind as Kind,
  row: record.row as Row,
  action: record.action,
  explicit: record.letter !== '',
});

class ExportReader {
  private readonly builder = new DesignBuilder();
  private readonly filter: PasswordFilter;
  private readonly contexts = new Set<string>();
  /** Lines that name their owner, which can stand further down or in another file. */
  private readonly keyed: { record: CutRecord; library: string }[] = [];
  private library = '';
  private owner: Owner | undefined;
  /** A profile line passes over the definitions that cannot have one. */
  private profileOwner: Owner | undefined;
  /** Set below a definition that was deleted or could not be read: its lines need no finding of their own. */
  private ownerLost: 'deleted' | 'unread' | undefined;

  constructor(private readonly layout: Layout) {
    this.filter = new PasswordFilter(layout);
  }

  readRecords(source: SourceText): Fit {
    const fit = new Fit();
    this.enter('');
    let ignored: CutRecord | undefined;
    let titles = 0;
    for (const record of cutRecords(source, this.layout)) {
      fit.add(record);
      const at = record.row?.at ?? { file: source.file, line: record.line };
      if (record.role === 'record') this.read(record, at);
      else if (record.role === 'unknown') this.keepUnknown(record, at);
      else if (record.role === 'ignored') ignored ??= record;
      else if (++titles === LONG_TITLE)
        this.report(
          'ignored-record',
          'info',
          '',
          at,
          'This line and those around it, above the first record, were taken for a title. `repac inspect` shows them.',
        );
    }
    if (ignored) {
      const count = fit.codes.reduce((sum, { record, total }) => sum + (record === 'ignored' ? total : 0), 0);
      const at = { file: source.file, line: ignored.line };
      this.report(
        'ignored-record',
        'info',
        '',
        at,
        `The layout says to ignore ${count} of this file's records; this is the first.`,
      );
    }
    const undecided = undecidedIn(
      this.layout,
      fit.codes.map(({ code }) => code),
    );
    if (undecided.length > 0)
      this.report(
        'undecided-layout',
        'info',
        '',
        { file: source.file, line: 1 },
        `The layout is partly a guess: ${undecided.join(', ')}. Learn it again with more COBOL, or check these with \`repac inspect\` and take them off its undecided lists.`,
        false,
      );
    return fit;
  }

  /** Adds a design as if it had been written out and read. */
  readDesign(design: Design): void {
    for (const context of design.contexts) this.addContext(context, false);
    for (const unknown of design.unknown) this.builder.design.unknown.push(unknown);
    for (const list of ENTITY_KINDS) {
      const kind = definitionKind(list);
      const fields = ['library', ...scalarFields(kind).map(([name]) => name)];
      for (const entity of design[list] as unknown as Row[]) {
        const row = blankRow(kind, entity.at);
        for (const name of fields) row[name] = entity[name];
        const owner = this.builder.define({ kind, row, action: 'write', explicit: false }) as Owner;
        const action = owner.entity === row ? 'append' : 'write';
        for (const lineKind of lineKinds(list))
          for (const line of linesOf(entity, lineKind))
            this.builder.describe(owner, { kind: lineKind, row: line, action, explicit: false });
      }
    }
  }

  finish(): Pick<ExportReading, 'design' | 'findings'> {
    for (const { record, library } of this.keyed) this.attachByKey(record, library);
    const design = this.builder.finish();
    for (const unknown of design.unknown) unknown.text = this.filter.scrub(unknown.text);
    return { design, findings: this.builder.findings };
  }

  private enter(library: string): void {
    this.library = library;
    this.owner = this.profileOwner = this.ownerLost = undefined;
  }

  private read(record: CutRecord, at: Position): void {
    const { row, fault } = record;
    const kind = record.layout?.kind;
    if (fault) this.reportFault(record, fault, at);
    if (!row || !kind) {
      this.keep(record, at);
      if (kind?.name === 'context') this.enter('');
      if (kind?.entities) [this.owner, this.ownerLost] = [undefined, 'unread'];
      return;
    }
    const library = record.library || this.library;
    if (kind.name === 'context') {
      this.filter.learn(record);
      this.enter(row.library as string);
      const context = row as unknown as Context;
      if (isInformative(context) || record.action === 'append')
        this.addContext(context, record.action === 'append');
    } else if (kind.name === 'unknownRecord') {
      this.builder.design.unknown.push(create.unknownRecord(at, { library, text: row.text as string }));
      this.report(
        'unknown-record',
        'warning',
        record.code,
        at,
        'This record could not be read when the file was written. It is kept as it is.',
      );
    } else if (kind.entities) {
      row.library = library;
      this.owner = this.builder.define(changeOf(record));
      this.ownerLost = this.owner ? undefined : 'deleted';
      if (EntityShape.of(kind.name)?.with('profileLine')) this.profileOwner = this.owner;
    } else if (record.owner) this.keyed.push({ record, library });
    else this.attach(record, kind, at);
    if (record.doubt?.startsWith(SPARE_TEXT))
      this.report(
        'text-outside-fields',
        'warning',
        record.code,
        at,
        `In this ${kind.title}, ${record.doubt}; it was not read. Check the record's columns with \`repac inspect\`.`,
      );
  }

  private addContext(context: Context, always: boolean): void {
    if (always || !this.contexts.has(contextKey(context))) this.builder.design.contexts.push(context);
    this.contexts.add(contextKey(context));
  }

  private attach(record: CutRecord, kind: Kind, at: Position): void {
    const owner = kind.name === 'profileLine' ? this.profileOwner : this.owner;
    if (owner && this.builder.describe(owner, changeOf(record))) return;
    if (this.ownerLost === 'deleted' && record.action === 'delete') return;
    this.keep(record, at);
    if (this.ownerLost === 'unread') return;
    const cause = owner
      ? `the nearest definition above it, ${definitionKind(owner.kind).title} ${owner.entity.code as string}, cannot have such a line`
      : `there is no definition above it${this.ownerLost ? ' but a deleted one' : ''}`;
    this.reportFault(record, { rule: 'misplaced-record', cause }, at);
  }

  private attachByKey(record: CutRecord, library: string): void {
    const { kind, row } = changeOf(record);
    const lists = record.layout?.ownerKinds ?? (kind.owners as EntityKind[]);
    const candidates = lists.flatMap((list) =>
      [...(this.builder.definitions(list, record.owner as string)?.values() ?? [])].map((entity) =>
        ownerOf(definitionKind(list), entity),
      ),
    );
    const own = candidates.filter(({ entity }) => entity.library === library);
    const [owner, rival] =
      own.length > 0 ? own : candidates.filter(({ entity }) => library === '' || entity.library === '');
    if (owner && !rival && this.builder.describe(owner, changeOf(record))) return;
    this.library = library;
    this.owner = undefined;
    this.keep(record, row.at);
    const cause = owner
      ? `several definitions have the code ${record.owner}; the layout needs ownerRecord or library to tell them apart`
      : `its owner ${record.owner} is not defined${library ? ` in library ${library}` : ''}`;
    this.reportFault(record, { rule: 'misplaced-record', cause }, row.at);
  }

  private keep({ text, overflow = [] }: CutRecord, at: Position): void {
    for (const part of [text, ...overflow])
      this.builder.design.unknown.push(
        create.unknownRecord(at, { library: this.library, text: this.filter.unread(part.trimEnd()) }),
      );
  }

  private keepUnknown(record: CutRecord, at: Position): void {
    this.keep(record, at);
    const shown = this.filter.unread(record.text) === record.text ? record.code : '';
    const message = `The layout has no line code ${shown ? `"${shown}"` : 'like that of this record'}. The record is kept, and has no effect; if it should have one, describe it with --layout.`;
    this.report('unknown-record', 'warning', shown, at, message);
  }

  private reportFault(record: CutRecord, { rule, cause }: Fault, at: Position): void {
    const what = record.layout?.kind?.title ?? 'overflow record';
    const state = {
      'cut-off-record': 'is cut off',
      'malformed-record': 'cannot be read',
      'misplaced-record': 'has no owner',
    };
    this.report(
      rule,
      'error',
      record.code,
      at,
      `This ${what} ${state[rule]}: ${cause}.`,
      record.layout?.kind?.owners !== undefined,
    );
  }

  private report(
    rule: string,
    severity: Severity,
    subject: string,
    at: Position,
    message: string,
    owned = true,
  ): void {
    const entity = owned ? ((this.owner?.entity.code as string | undefined) ?? '') : '';
    this.builder.findings.push(finding(rule, severity, entity, subject, at, message));
  }
}

/** Reads exports and JSON designs, in order, into one design. It never throws. */
export function readExport(sources: readonly SourceText[], layout: Layout = DEFAULT_LAYOUT): ExportReading {
  const reader = new ExportReader(layout);
  const refused = new Map<SourceText, ExportReading['unreadable'][number]>();
  for (const source of sources) {
    try {
      if (isDesignJson(source)) reader.readDesign(designFromJson(source.lines.join('\n'), source.file));
      else {
        const misfit = reader.readRecords(source).misfit();
        if (misfit) refused.set(source, { file: source.file, ...misfit });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { file, line, column, reason } = error;
      refused.set(source, { file, line, ...(column > 0 && { column }), reason });
    }
  }
  if (refused.size === 0) return { ...reader.finish(), unreadable: [] };
  // Whether a file fits is known only at its end, by when its records are in the design.
  return {
    ...readExport(
      sources.filter((source) => !refused.has(source)),
      layout,
    ),
    unreadable: [...refused.values()],
  };
}
