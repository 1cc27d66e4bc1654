import { KIND_LIST, KINDS, type Kind } from '../../syntax/export/kinds.js';
import { commonWidth } from './code-width.js';
import { OWNER, type Evidence } from './evidence.js';
import type { Frame } from './frame.js';
import {
  isOneTable,
  Matcher,
  placementOf,
  proofOf,
  valuesIn,
  type Circumstances,
  type Match,
} from './match.js';
import { Continuations, overflowIn } from './overflow.js';
import type { RowIndex } from './pairing.js';
import { PROVED, Round } from './round.js';
import { chooseRecords, spread, type Sample } from './sample.js';
import { UNEXPLAINED } from './slots.js';
import {
  givenFields,
  groupRecords,
  haveOtherColumns,
  sampleOf,
  tablesOf,
  type Given,
  type Table,
} from './tables.js';

/** Only repac writes the record of an unread record, so no site's export has it. */
const CANDIDATES = KIND_LIST.filter((kind) => kind !== KINDS.unknownRecord);
/** The codes that IBM gives a context line, in cards and in tables. */
const CONTEXT_CODE = /^(?:\*|ASSIGN)/;
/** No export has more line codes. More mean that the frame is wrong. */
const MOST_TABLES = 400;
const [GLANCED_RECORDS, PLAUSIBLE_KINDS, STUDIED_KINDS, MOST_SUBCODES] = [8, 8, 4, 14];
/** A table with this much proof keeps its kind from round to round. */
const SETTLED = 24;
const isSettled = (match: Match): boolean => proofOf(match) >= SETTLED;

/** Matches each line code of an export with a kind of record, in rounds that each build on the one before. */
export class Survey {
  tables: Table[] = [];
  round: Round;
  continuations = new Continuations([], []);
  private matcher: Matcher;
  /** Whether the last round changed which definition the lines follow. */
  private ownersMoved = false;
  private readonly indexes = new Map<Kind, RowIndex>();

  constructor(
    readonly records: readonly string[],
    public frame: Frame,
    readonly evidence: Evidence,
    private readonly given: ReadonlyMap<string, Given>,
    private readonly advance: () => void,
  ) {
    this.round = new Round(evidence, records, []);
    this.matcher = new Matcher(this.round, this.indexes);
  }

  /** The first round, with the COBOL alone. Returns how many characters of codes and texts it found in their places. */
  begin(): number {
    this.group();
    const width = commonWidth(this.tables, this.frame);
    if (width > this.frame.width) {
      this.frame = { ...this.frame, width };
      // A table whose code was whole already has nothing more to learn.
      this.group(new Map(this.tables.map((table) => [table.code, table])));
    }
    return this.tables.reduce((sum, { matches: [match] }) => sum + (match ? proofOf(match) : 0), 0);
  }

  /** A further round, in which the tables also know the codes that the others define and name. True if one changed kind. */
  refine(): boolean {
    const kinds = (): string => this.tables.map(({ matches: [match] }) => match?.kind.name).join();
    const kindsBefore = kinds();
    const isFirst = !this.round.complete;
    this.round = new Round(this.evidence, this.records, this.tables, isFirst);
    this.matcher = new Matcher(this.round, this.indexes, this.round.habits);
    const definitions = (): string => this.tables.map(({ matches: [match] }) => match?.kind.entities).join();
    const before = definitions();
    for (const table of this.tables) {
      const [match] = table.matches;
      // An owner that was unknown may have been defined since, and one that was not looked for may be needed now.
      const owner = match && placementOf(match, OWNER);
      const lacksOwners = owner ? owner.hits < owner.filled : match?.kind.owners && this.round.namesOwner;
      if (isFirst || this.ownersMoved || !match || !isSettled(match) || lacksOwners) this.match(table);
    }
    this.ownersMoved = !this.round.namesOwner && definitions() !== before;
    this.keepOneContext();
    return kinds() !== kindsBefore;
  }

  circumstances(table: Table, kind: Kind): Circumstances {
    const column = this.frame.start + table.code.length;
    const next = new Set(spread(table.members, 200).map((index) => this.records[index]?.charAt(column)));
    const isShort = table.code.length < Math.max(2, this.frame.width + Number(this.frame.width > 2));
    return {
      codeTail: isShort && !table.given && next.size === 1 ? column : undefined,
      ownerAbove: (index) => this.round.ownerAbove(index, kind),
      continued: (index) => this.continuations.fieldsOf(index),
      given: givenFields(table),
    };
  }

  /** Whether a table is the context line beyond doubt, so that no other table can hold the password. */
  isSureContext({ code, given, matches: [match] }: Table): boolean {
    if (match?.kind !== KINDS.context) return false;
    const agrees = (name: string): boolean => (placementOf(match, name)?.agreeing ?? 0) > 0;
    return given !== undefined || CONTEXT_CODE.test(code) || agrees('user') || agrees('session');
  }

  private group(known = new Map<string, Table>()): void {
    const tables = groupRecords(this.records, this.frame, this.given);
    this.tables = [];
    if (tables.length > MOST_TABLES) return;
    for (const table of tables)
      this.tables.push(...(known.has(table.code) ? [known.get(table.code) as Table] : this.resolve(table)));
    const table = this.tables.find(({ overflow }) => overflow);
    this.continuations = new Continuations(this.records, table?.members ?? [], table?.overflow);
    this.keepOneContext();
  }

  /** Matches a table, or its parts when the next column is still part of their codes. */
  private resolve(table: Table): Table[] {
    this.match(table);
    if (table.given || table.code.length >= this.frame.width + 4) return [table];
    const { start } = this.frame;
    let [parts, width] = [[table], table.code.length];
    // Codes can agree in several more letters.
    while (parts.length === 1 && width < table.code.length + 3 && !parts[0]?.code.endsWith(' '))
      parts = tablesOf(table.members, this.records, start, ++width);
    const column = start + width - 1;
    if (
      parts.length === 1 ||
      parts.length > MOST_SUBCODES ||
      this.frame.filler.includes(column) ||
      column === this.frame.action
    )
      return [table];
    // Overflow records differ in the field that they name, which is no part of their code.
    const isOverflow = (part: Table): boolean =>
      overflowIn(sampleOf(table, spread(part.members, 4), this.records, this.frame)) !== undefined;
    if (table.overflow && parts.every(isOverflow)) {
      const isWhole = table.code.length > 1 || width === 2;
      return isWhole
        ? [table]
        : tablesOf(table.members, this.records, start, 2).flatMap((part) => this.resolve(part));
    }
    const [match] = table.matches;
    if (match && isOneTable(match)) return [table];
    if (haveOtherColumns(parts, this.records)) return parts.flatMap((part) => this.resolve(part));
    const covering = match?.placements.find(
      (placement) => placement.start <= column && column < placement.end,
    );
    const isText =
      covering && ['word', 'text', 'picture'].includes(match?.slots[covering.slot]?.form.type ?? '');
    const isData =
      isText && Math.max(covering.agreeing, covering.hits) > (match as Match).sample.records.length * 0.7;
    const passesField = match?.placements.some(
      (field) =>
        field.start > start &&
        field.start < column &&
        !field.letters &&
        field.agreeing > match.sample.records.length * 0.7,
    );
    if (isData || (passesField && width > table.code.length + 1) || !this.differ(table, parts))
      return [table];
    return parts.flatMap((part) => this.resolve(part));
  }

  /** Whether the parts of a table are better explained as different kinds than all as one. */
  private differ(table: Table, parts: Table[]): boolean {
    const chosen = parts.map(({ members }) => spread(members, 4));
    const samples = parts.map((part, index) =>
      sampleOf(part, chosen[index] as number[], this.records, this.frame),
    );
    if (samples.some(overflowIn)) return true;
    const [whole] = this.glance(table, sampleOf(table, chosen.flat(), this.records, this.frame));
    const best = parts.map((part, index) => this.glance(part, samples[index] as Sample)[0]);
    if (new Set(best.map((match) => match?.kind)).size === 1) return false;
    const codes = (parts[0]?.code.length ?? 0) - table.code.length;
    // A third letter is rare in the codes of cards, so it has to explain more.
    const partCost = this.frame.width < 3 && table.code.length + codes > 2 ? 36 : 6;
    const saved =
      chosen.flat().length * (codes * UNEXPLAINED - Math.log2(parts.length) - 2) - parts.length * partCost;
    return best.reduce((sum, match) => sum + (match?.score ?? 0), saved) > (whole?.score ?? 0);
  }

  private match(table: Table): void {
    this.advance();
    const [before] = table.matches;
    const kind = table.given?.kind;
    if (table.overflow || (table.given && !table.given.record)) return;
    const sample = sampleOf(table, this.choose(table, before), this.records, this.frame);
    table.overflow = kind ? undefined : overflowIn(sample);
    if (table.overflow || (table.given && !kind)) return;
    const echoed = sample.indexes.filter((index) => this.evidence.isEchoedIn(this.records[index] as string));
    const glanced = new Set([
      ...spread(echoed, GLANCED_RECORDS - 3),
      ...spread(sample.indexes, GLANCED_RECORDS),
    ]);
    const glimpse =
      sample.records.length > GLANCED_RECORDS
        ? sampleOf(table, [...glanced].slice(0, GLANCED_RECORDS), this.records, this.frame)
        : sample;
    const study = (kinds: Kind[]): Match[] =>
      kinds
        .map((kind) => this.inPlace(table, this.matcher.study(sample, kind, this.circumstances(table, kind))))
        .filter(({ score }) => score > -Infinity);
    const settled = kind ?? (before && isSettled(before) ? before.kind : undefined);
    table.matches = settled ? study([settled]) : [];
    if (table.matches.length > 0 || kind) return;
    const glances = this.glance(table, glimpse, table.plausible);
    // What was far behind with all the codes known does not come back in a later round, unless its code is called for.
    if (this.round.complete)
      table.plausible = glances.flatMap(({ kind }, rank) =>
        rank < PLAUSIBLE_KINDS || !kind.owners ? kind : [],
      );
    const least = (glances[0]?.score ?? 0) - 10 * glimpse.records.length - 20;
    const likely = glances
      .filter(({ kind, score }, rank) => kind === KINDS.context || (score >= least && rank < STUDIED_KINDS))
      .map(({ kind }) => kind);
    // A kind whose texts stand here is studied however it looks, since a glance pairs no record with the COBOL.
    if (this.round.complete && echoed.length > 0)
      likely.push(...this.evidence.kindsQuotedIn(glimpse.records));
    table.matches = study([...new Set([...likely, ...(before ? [before.kind] : [])])]).sort(
      (a, b) => Number(isSettled(b)) - Number(isSettled(a)) || b.score - a.score,
    );
  }

  private choose({ members }: Table, before: Match | undefined): number[] {
    const { evidence, records, round, continuations } = this;
    const owners = before?.kind.owners;
    const list = before?.kind.entities;
    if (list) {
      const placements = before.placements.filter(({ name }) => name === 'code');
      const codeOf = (index: number): string =>
        valuesIn({ ...before, placements }, records[index] as string).code ?? '';
      const isKnown = (index: number): boolean =>
        evidence.codesOf(list).has(codeOf(index)) || evidence.isEchoedIn(records[index] as string);
      return chooseRecords(members, records, isKnown, false);
    }
    if (!owners)
      return chooseRecords(members, records, (index) => evidence.isEchoedIn(records[index] as string), false);
    const naming = {
      slots: before.slots,
      placements: before.placements.filter(({ name }) => name === OWNER),
    };
    const isShown = (index: number): boolean => {
      const owner = valuesIn(naming, records[index] as string)[OWNER] ?? round.ownerAbove(index, before.kind);
      return owner !== undefined && owners.some((list) => evidence.codesOf(list).has(owner));
    };
    const continued = spread(
      members.filter((index) => continuations.has(index)),
      40,
    );
    return [...new Set([...chooseRecords(members, records, isShown, true), ...continued])].sort(
      (a, b) => a - b,
    );
  }

  private glance(table: Table, sample: Sample, kinds = CANDIDATES): Match[] {
    return kinds
      .map((kind) => this.inPlace(table, this.matcher.glance(sample, kind, this.circumstances(table, kind))))
      .filter(({ score }) => score > -Infinity)
      .sort((a, b) => b.score - a.score);
  }

  /** Adds to a score what the place of the records says. A context line is rare, comes first, and names a library. */
  private inPlace(table: Table, match: Match): Match {
    const { code, members, given } = table;
    match.score -= this.round.placeCost(match) + this.round.kindCost(table, match);
    if (match.kind !== KINDS.context || given) return match;
    const count = match.sample.records.length;
    if (CONTEXT_CODE.test(code)) match.score += 100 * count;
    if (members[0] === 0) match.score += 12;
    if (['user', 'session'].some((name) => placementOf(match, name)?.agreeing)) match.score += 50 * count;
    if (members.length > Math.max(20, this.records.length / 5)) match.score -= 20 * count;
    if (!placementOf(match, 'library')?.hits) match.score = -Infinity;
    return match;
  }

  /** Of several tables that look like context lines one is. The others may hold a password too, so they need proof. */
  private keepOneContext(): void {
    const rank = (table: Table): number =>
      (CONTEXT_CODE.test(table.code) ? 1e9 : 0) +
      (this.isSureContext(table) ? 1e8 : 0) +
      (placementOf(table.matches[0] as Match, 'user')?.agreeing ? 1e7 : 0) -
      (table.members[0] as number);
    const contexts = this.tables.filter(({ matches: [match] }) => match?.kind === KINDS.context);
    for (const table of contexts.sort((a, b) => rank(b) - rank(a)).slice(1))
      if (!table.given)
        table.matches = table.matches.filter(
          (match) =>
            match.kind === KINDS.library || (match.kind !== KINDS.context && proofOf(match) >= PROVED),
        );
    for (const table of this.tables) {
      const [first, ...others] = table.matches;
      if (first)
        table.matches =
          first.kind === KINDS.context
            ? [first]
            : [first, ...others.filter(({ kind }) => kind !== KINDS.context)];
    }
  }
}
