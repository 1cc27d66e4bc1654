import { groupBy } from '../../design/model/index.js';
import type { Kind } from '../../syntax/export/kinds.js';
import { OWNER, type KnownRow, type Values } from './evidence.js';

/** The row of the COBOL that a record stands for. A field on which equally good rows differ is undefined. */
export interface Pair extends KnownRow {
  /** The fields of the record that go on in overflow records. */
  continued?: ReadonlySet<string> | undefined;
}

/** A value that more rows than this share does not find a row. */
const COMMON = 120;
/** A text of this length finds its row under another owner, as the line of a Macro does in its caller. */
const LONG_TEXT = 10;

/** The rows of one kind that the COBOL shows, by their values. */
export class RowIndex {
  private readonly postings = new Map<string, Map<string, KnownRow[]>>();

  constructor(
    readonly kind: Kind,
    readonly rows: readonly KnownRow[],
  ) {}

  /** The row that agrees best with the values that were read in a record, if one agrees well enough. */
  find(read: Values): KnownRow | undefined {
    const entries = Object.entries(read).filter((entry): entry is [string, string] => Boolean(entry[1]));
    const lists = entries.map(([name, value]) => this.rowsWith(name, value));
    const weights = entries.map(([, value], index) => {
      const sharing = lists[index]?.length || 1;
      return Math.log2(this.rows.length / sharing) + Math.min(value.length, 12) * 0.8;
    });
    let best: KnownRow[] = [];
    let highest = 0;
    for (const row of new Set(lists.filter(({ length }) => length <= COMMON).flat())) {
      const score = this.agreement(row, entries, weights);
      if (score > highest + 0.01) [best, highest] = [[row], score];
      else if (score > 0 && score > highest - 0.01) best.push(row);
    }
    return best.length > 1 ? commonTo(best) : best[0];
  }

  /** Pairs the records of each owner with its rows in their order, where they are as many. */
  inOrder(owners: readonly (string | undefined)[]): (KnownRow | undefined)[] {
    const rows = new Array<KnownRow | undefined>(owners.length).fill(undefined);
    for (const [owner, records] of groupBy(owners.keys(), (record) => owners[record])) {
      const own = owner ? this.rowsWith(OWNER, owner) : [];
      if (own.length === records.length)
        for (const [rank, record] of records.entries()) rows[record] = own[rank];
    }
    return rows;
  }

  private agreement({ values }: KnownRow, entries: [string, string][], weights: number[]): number {
    const { entities, single, name: kindName } = this.kind;
    const identifier = kindName === 'context' ? 'library' : entities && 'code';
    let [agreed, differed, agreedFields] = [0, 0, 0];
    let [sameOwner, otherOwner, hasLongText] = [false, false, false];
    for (const [index, [name, value]] of entries.entries()) {
      const shown = values[name];
      if (name === OWNER) [sameOwner, otherOwner] = [shown === value, shown !== value];
      else if (shown === value) {
        agreed += weights[index] as number;
        agreedFields++;
        hasLongText ||= value.length >= LONG_TEXT;
      } else if (name === identifier) return 0;
      else if (shown) differed += shown.startsWith(value) && value.length >= LONG_TEXT ? 0 : 3;
      else if (shown === '') differed += 0.5;
    }
    if (identifier) return entries.some(([name]) => name === identifier) ? 100 + agreed - differed : 0;
    if (sameOwner) return single || (agreedFields > 0 && agreed > differed) ? 100 + agreed - differed : 0;
    if (otherOwner && !hasLongText) return 0;
    return agreed > 4 + differed * 2 ? agreed - differed : 0;
  }

  private rowsWith(name: string, value: string): KnownRow[] {
    let byValue = this.postings.get(name);
    if (!byValue) this.postings.set(name, (byValue = groupBy(this.rows, ({ values }) => values[name] ?? '')));
    return byValue.get(value) ?? [];
  }
}

/** One program may show a field that another leaves blank. */
function commonTo(rows: KnownRow[]): KnownRow {
  const [first] = rows as [KnownRow];
  const values: Values = {};
  for (const name of Object.keys(first.values)) {
    const shown = new Set(rows.map((row) => row.values[name]).filter(Boolean));
    values[name] = shown.size > 1 ? undefined : ([...shown][0] ?? '');
  }
  return { ...first, values, programs: rows.flatMap(({ programs }) => programs) };
}
