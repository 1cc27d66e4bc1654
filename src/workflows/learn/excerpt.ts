import type { EntityKind } from '../../design/model/index.js';
import { addTo } from '../../flow/collections.js';
import { KINDS } from '../../syntax/export/kinds.js';
import type { Choice, Draft } from './draft.js';
import { OWNER, type Witness } from './evidence.js';
import { placementOf, type Match } from './match.js';
import { valueIn } from './placements.js';
import { spread } from './sample.js';
import type { Slot } from './slots.js';
import type { Survey } from './survey.js';
import type { Table } from './tables.js';

const TRIED_PROGRAMS = 12;
/** How many entities are added for the sake of a letter that the tried programs do not have. */
const MOST_EXAMPLES = 24;
/** How many records are kept of a table whose records belong to no entity. */
const STRAY_RECORDS = 50;
const WORDS = /[\p{L}\d$#@£_]+/gu;

/** The indexes of the few programs that together show the most values of the short fields. */
export function variedPrograms(draft: Draft, count: number): Set<number> {
  const shown = Array.from({ length: count }, () => new Set<string>());
  for (const [{ code }, { sample, pairs, placements }] of draft)
    for (const [record, pair] of pairs.entries())
      for (const { name, start, end } of pair ? placements : []) {
        const text = (sample.records[record] as string).slice(start, end).trim();
        if (text)
          for (const program of pair?.programs ?? [])
            shown[program]?.add(`${code} ${name} ${end - start > 2 ? '' : text}`);
      }
  const tried = new Set<number>();
  while (tried.size < Math.min(TRIED_PROGRAMS, count)) {
    const sizes = shown.map(({ size }, program) => (tried.has(program) ? -1 : size));
    const next = sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)));
    tried.add(next);
    for (const feature of [...(shown[next] as Set<string>)])
      for (const features of shown) features.delete(feature);
  }
  return tried;
}

function fieldIn(match: Match | undefined, name: string, record: string): string | undefined {
  const placement = match && placementOf(match, name);
  return placement && valueIn(record, match.slots[placement.slot] as Slot, placement);
}

/** The part of a large export on which layouts are tried: some entities, and all that they name. */
export class Excerpt {
  private readonly tables: Table[];
  /** For each record, the code of the entity that it belongs to. */
  private readonly codes: (string | undefined)[] = [];
  private readonly members = new Map<string, number[]>();
  /** The codes that go with a code without being named in its records, as the Segments of a Data Structure do. */
  private readonly companions = new Map<string, string[]>();
  /** The codes of Programs, Macros, Screens and Servers. */
  private readonly programs = new Set<string>();
  private readonly kept = new Set<string>();

  constructor(
    private readonly survey: Survey,
    private readonly draft: Draft,
  ) {
    this.tables = new Array<Table>(survey.records.length);
    for (const table of survey.tables) for (const index of table.members) this.tables[index] = table;
    this.group();
  }

  /** The records of these programs, and of an example of every table and of every letter. */
  recordsFor(programs: readonly Witness[]): string[] {
    const { records, tables } = this.survey;
    for (const { identity } of programs) this.keep(identity.code, identity.externalName);
    const strays = new Set<number>();
    for (const table of tables) {
      const own = table.members.filter((index) => this.codes[index] === undefined);
      if (!table.overflow)
        for (const index of this.draft.has(table) ? own : spread(own, STRAY_RECORDS)) strays.add(index);
      if (!table.members.some((index) => this.isKept(index)))
        this.keep(this.codes[table.members[0] as number]);
    }
    let examples = 0;
    for (const choice of this.draft.values())
      for (const index of this.unseenLetters(choice))
        if (examples++ < MOST_EXAMPLES) this.keep(this.codes[index]);
    let isKept = false;
    return records.filter((_, index) => {
      if (!this.tables[index]?.overflow) isKept = strays.has(index) || this.isKept(index);
      return isKept;
    });
  }

  private isKept(index: number): boolean {
    return this.kept.has(this.codes[index] as string);
  }

  /** An ignored table may yet be taken in, so its records go by their likeliest kind. */
  private matchOf(table: Table): Match | undefined {
    return this.draft.get(table) ?? table.matches[0];
  }

  private group(): void {
    const { records, round } = this.survey;
    let [above, profileOwner]: (string | undefined)[] = [];
    for (const [index, record] of records.entries()) {
      const table = this.tables[index] as Table;
      const match = this.matchOf(table);
      const list = match?.kind.entities;
      let code: string | undefined;
      if (list) {
        code = fieldIn(match, 'code', record) ?? '';
        this.link(list, code, match, record);
        if (this.draft.has(table)) {
          above = list === 'libraries' ? undefined : code;
          if (KINDS.profileLine.owners?.includes(list)) profileOwner = above;
          code = above;
        } else if (above && !round.namesOwner) addTo(this.companions, code, above);
      } else if (match?.kind !== KINDS.context) {
        const nearest = match?.kind === KINDS.profileLine ? profileOwner : above;
        code = fieldIn(match, OWNER, record) ?? (round.namesOwner ? undefined : nearest);
        if (code && match?.kind.owners?.includes('libraries') && round.defined('libraries').has(code))
          code = undefined;
      }
      this.codes.push(code);
      if (code !== undefined) addTo(this.members, code, index);
    }
  }

  private link(list: EntityKind, code: string, match: Match, record: string): void {
    const family = code.slice(0, 2);
    if (list === 'programs' || list === 'components') this.programs.add(code);
    if (list === 'segments' || list === 'reports' || list === 'components')
      addTo(this.companions, code, family);
    if (list === 'segments' || list === 'reports') addTo(this.companions, family, code);
    const alias = fieldIn(match, list === 'folders' ? 'monitor' : 'externalName', record);
    if (alias) addTo(this.companions, alias, code);
  }

  private keep(...codes: (string | undefined)[]): void {
    while (codes.length > 0) {
      const code = codes.pop();
      if (code === undefined || this.kept.has(code)) continue;
      this.kept.add(code);
      for (const companion of this.companions.get(code) ?? []) codes.push(companion);
      for (const index of this.members.get(code) ?? []) codes.push(...this.namedIn(index));
    }
  }

  /** The columns are not settled yet, so any word may be a code. But a program that is only mentioned is not needed. */
  private namedIn(index: number): string[] {
    const record = this.survey.records[index] as string;
    const match = this.matchOf(this.tables[index] as Table);
    const isCode = match?.kind === KINDS.procedureLine;
    return (match?.placements ?? []).flatMap((placement) => {
      const slot = match?.slots[placement.slot] as Slot;
      const value = valueIn(record, slot, placement);
      if (slot.form.refers) return value;
      if (slot.name === 'name' || slot.form.type === 'lineNumber') return [];
      return (value.match(WORDS) ?? []).filter(
        (word) => this.members.has(word) && !this.programs.has(word) && (word.length > 2 || !isCode),
      );
    });
  }

  /** Records with a letter, or with text in a field, that no record which is kept so far has there. */
  private *unseenLetters({ sample, slots, placements }: Choice): Generator<number> {
    for (const { slot, start, end } of placements) {
      const { texts, of } = sample.cell(start, end);
      const sortOf = (record: number): number =>
        slots[slot]?.form.type === 'letters' ? (of[record] as number) : Math.min(of[record] as number, 1);
      for (let sort = 1; sort < texts.length; sort++) {
        const indexes = sample.indexes.filter((_, record) => sortOf(record) === sort);
        if (indexes.length === 0) break;
        if (!indexes.some((index) => this.isKept(index))) yield indexes[0] as number;
      }
    }
  }
}
