import { ENTITY_KINDS, groupBy, type EntityKind } from '../../design/model/index.js';
import { KINDS, type Kind } from '../../syntax/export/kinds.js';
import { LIBRARY, OWNER, type Evidence, type KnownRow } from './evidence.js';
import { familiarity, placementOf, proofOf, valuesIn, type Habits, type Match } from './match.js';
import { valueIn, type Placement } from './placements.js';
import type { Knowledge, Slot } from './slots.js';
import type { Table } from './tables.js';

/** So many characters of codes and texts in the right places are no accident. */
export const PROVED = 5;

interface Definition {
  code: string;
  list: EntityKind;
  proved: boolean;
  /** The definition before it. */
  previous: Definition | undefined;
}

/** The distinct values of a field in all the records of a table. */
export function valuesOf(
  table: Table,
  records: readonly string[],
  match: Match,
  placement: Placement,
): Set<string> {
  const texts = new Set(
    table.members.map((index) => (records[index] as string).slice(placement.start, placement.end)),
  );
  const slot = match.slots[placement.slot] as Slot;
  return new Set(
    [...texts]
      .map((text) => valueIn(text, slot, { ...placement, start: 0, end: text.length }))
      .filter(Boolean),
  );
}

/** What the matches of one round tell the next: the codes in use, the habits of the export, and the owner of each line. */
export class Round implements Knowledge {
  readonly complete: boolean;
  readonly namesOwner?: boolean;
  readonly namesLibrary?: boolean;
  readonly habits: Habits = { spans: new Map(), models: new Map() };
  /** The best proved table of each kind. */
  private readonly holders = new Map<Kind, Table>();
  private readonly definedCodes = new Map<EntityKind, Set<string>>();
  private readonly wantedCodes = new Map<EntityKind, Set<string>>();
  /** The proved table that defines each entity, by its kind and code. */
  private readonly definers = new Map<string, Table>();
  private readonly surelyWanted = new Set<string>();
  private readonly eitherWanted: [EntityKind, string][] = [];
  private readonly above: (Definition | undefined)[] = [];
  /** The kind of each record, where the COBOL proves it. */
  private readonly kinds: (Kind | undefined)[] = [];

  constructor(
    private readonly evidence: Evidence,
    records: readonly string[],
    tables: readonly Table[],
    /** True when the tables were matched with the COBOL alone. */
    private readonly isFirst = false,
  ) {
    for (const list of ENTITY_KINDS) {
      this.definedCodes.set(list, new Set(evidence.codesOf(list)));
      this.wantedCodes.set(list, new Set(evidence.codesOf(list)));
    }
    const matched = tables.flatMap((table) => {
      const [match] = table.matches;
      return match ? { table, match, proved: table.given !== undefined || proofOf(match) >= PROVED } : [];
    });
    this.complete = matched.length > 0;
    if (!this.complete) return;
    const proved = matched.filter(({ proved }) => proved).map(({ match }) => match);
    const habit = (name: typeof OWNER | typeof LIBRARY, among: Match[]): boolean => {
      const placed = among.flatMap((match) => placementOf(match, name) ?? []);
      const starts = [...groupBy(placed, ({ start }) => start)].sort((a, b) => b[1].length - a[1].length);
      const isHabit = placed.length > among.length * (name === OWNER ? 0.5 : 0.6);
      if (isHabit && starts[0] && starts[0][1].length > Math.max(1, placed.length * 0.6))
        this.habits.spans.set(name, {
          start: starts[0][0],
          end: Math.max(...starts[0][1].map(({ end }) => end)),
        });
      return isHabit;
    };
    for (const match of proved.toSorted((a, b) => proofOf(a) - proofOf(b)))
      this.habits.models.set(match.kind, match);
    for (const { table, match } of matched)
      if (this.habits.models.get(match.kind) === match) this.holders.set(match.kind, table);
    this.namesOwner = habit(
      OWNER,
      proved.filter(({ kind }) => kind.owners),
    );
    this.namesLibrary = habit(
      LIBRARY,
      proved.filter(({ kind }) => kind !== KINDS.context),
    );

    const definitions = new Array<Definition | undefined>(records.length).fill(undefined);
    this.kinds = new Array<undefined>(records.length).fill(undefined);
    for (const { table, match, proved } of matched.toSorted((a, b) => proofOf(b.match) - proofOf(a.match))) {
      this.noteCodes(table, records, match, proved);
      const { entities } = match.kind;
      const code = placementOf(match, 'code');
      for (const index of table.members) {
        if (proved) this.kinds[index] = match.kind;
        if (!entities || !code) continue;
        const value = valueIn(records[index] as string, match.slots[code.slot] as Slot, code);
        definitions[index] = { code: value, list: entities, proved, previous: undefined };
      }
    }
    // A line that a Program or a Screen can own says nothing of the kind of a Macro that a -CP line names.
    for (const [list, code] of this.eitherWanted)
      if (!ENTITY_KINDS.some((other) => this.surelyWanted.has(`${other} ${code}`)))
        this.wantedCodes.get(list)?.add(code);
    for (const code of this.defined('segments'))
      this.wantedCodes.get('dataStructures')?.add(code.slice(0, 2));
    let last: Definition | undefined;
    for (const definition of definitions) {
      this.above.push(last);
      if (definition) [definition.previous, last] = [last, definition];
    }
  }

  rowsOf(kind: Kind): KnownRow[] {
    return this.evidence.rowsOf(kind);
  }

  defined(list: EntityKind): ReadonlySet<string> {
    return this.definedCodes.get(list) as Set<string>;
  }

  wanted(list: EntityKind): ReadonlySet<string> {
    return this.wantedCodes.get(list) as Set<string>;
  }

  /** The code of the definition that a line of this kind would belong to, where lines follow their definition. */
  ownerAbove(index: number, kind: Kind): string | undefined {
    if (this.namesOwner) return undefined;
    const { definition } = this.nearest(index, kind);
    return definition && kind.owners?.includes(definition.list) ? definition.code : undefined;
  }

  /** The bits that it costs for the records of a table to stand where they do, if they are of this kind. */
  placeCost(match: Match): number {
    const { kind, sample } = match;
    if (!this.complete || this.namesOwner || placementOf(match, OWNER)) return 0;
    let cost = 0;
    for (const index of sample.indexes) {
      const next = this.kinds[index + 1];
      const isOwnTable = sample.indexes.includes(index + 1);
      if (kind.entities && next?.owners && next !== KINDS.profileLine && !isOwnTable)
        cost += next.owners.includes(kind.entities) ? -4 : 20;
      if (!kind.owners) continue;
      const { definition, passed } = this.nearest(index, kind);
      const fits = definition && kind.owners.includes(definition.list);
      // A line that any entity can have explains its place less well than one that only this entity can.
      cost += fits ? passed * 3 + Math.log2(kind.owners.length) : 20;
    }
    return cost;
  }

  /** A kind that has a table seldom has a second. A code that other records name must have a definition somewhere. */
  kindCost(table: Table, match: Match): number {
    const { kind, sample } = match;
    const holder = this.holders.get(kind);
    const cost = holder && holder !== table ? (this.namesOwner ? 8 : 16) : 0;
    const list = kind.entities;
    if (!list || !this.complete) return cost;
    const codes = new Set(sample.records.map((record) => valuesIn(match, record).code ?? ''));
    const isMissing = (code: string): boolean =>
      this.wanted(list).has(code) && (this.definers.get(`${list} ${code}`) ?? table) === table;
    const missing = [...codes].filter(isMissing).length;
    const hasLines = [...this.holders.keys()].some(
      ({ owners }) => owners?.length === 1 && owners[0] === list,
    );
    return cost - missing * 10 - (cost === 0 && hasLines && missing > 0 ? 30 : 0);
  }

  /** A definition that is not proved may be an unknown table, so a line that it cannot own looks further up. */
  private nearest(index: number, kind: Kind): { definition: Definition | undefined; passed: number } {
    let [definition, passed] = [this.above[index], 0];
    const passesAll = kind === KINDS.profileLine;
    while (
      definition &&
      !kind.owners?.includes(definition.list) &&
      (passesAll || !definition.proved) &&
      passed < 8
    )
      [definition, passed] = [definition.previous, passed + 1];
    return { definition, passed: passesAll ? 0 : passed };
  }

  private noteCodes(table: Table, records: readonly string[], match: Match, proved: boolean): void {
    const credible = proved || familiarity(match) > 0;
    for (const placement of match.placements) {
      const { name, slot } = placement;
      const isCode = match.kind.entities && name === 'code';
      const lists = isCode
        ? [match.kind.entities as EntityKind]
        : credible
          ? match.slots[slot]?.form.refers
          : undefined;
      if (!lists || lists.length > 2) continue;
      const values = valuesOf(table, records, match, placement);
      // A definition that is not proved may be of any kind, and what names its codes will tell which.
      for (const list of isCode && !proved && this.isFirst ? ENTITY_KINDS : [])
        for (const value of values) if (value.length > 4) this.definedCodes.get(list)?.add(value);
      const isLibrary = lists[0] === 'libraries' && (match.kind === KINDS.context || name === LIBRARY);
      for (const list of lists)
        for (const value of values) {
          if (isCode || isLibrary) this.definedCodes.get(list)?.add(value);
          if (isCode && proved && !this.definers.has(`${list} ${value}`))
            this.definers.set(`${list} ${value}`, table);
          if (isCode) continue;
          if (lists.length > 1) this.eitherWanted.push([list, value]);
          else {
            this.wantedCodes.get(list)?.add(value);
            this.surelyWanted.add(`${list} ${value}`);
          }
        }
    }
  }
}
