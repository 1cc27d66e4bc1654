import { compareEbcdic, create, sortedBy, type ProcedureLine } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { keysBetween, nextPart, type LineKey } from '../numbers.js';
import type { Item } from './items.js';
import { DATE_ROUTINE } from '../../generate/names/index.js';

export interface RecoveredLine {
  line: ProcedureLine;
  macro: string | undefined;
}

const keyText = ({ number, part }: LineKey): string => number.padEnd(3) + part;
const isAfter = (a: LineKey, b: LineKey | undefined): boolean =>
  !b || compareEbcdic(keyText(a), keyText(b)) > 0;

/** Joins the conditions and statements of one block into -P lines, so that they generate in the order found. */
class Numberer {
  readonly lines: RecoveredLine[] = [];
  /** The lines of the condition in hand. */
  private conditions: RecoveredLine[] = [];
  private highest: LineKey | undefined;
  private lastStatement: LineKey | undefined;
  private spare: LineKey[] = [];

  constructor(
    private readonly context: RecoveryContext,
    private readonly items: readonly Item[],
  ) {}

  /** Returns the rank of the item at which the numbers start again, which belongs to another subfunction. */
  run(): number {
    for (let rank = 0; rank < this.items.length; rank++) {
      if (!this.place(this.items[rank] as Item, rank)) return rank;
    }
    return this.items.length;
  }

  /** The key that an item must follow. Statements come after all the condition's lines in the COBOL, but not by number. */
  private floor({ stream, fields }: Item): LineKey | undefined {
    return stream === 'statement' && !fields.level
      ? (this.lastStatement ?? this.conditions[0]?.line)
      : this.highest;
  }

  private place(item: Item, rank: number): boolean {
    const { number, stream, fields, index } = item;
    if (number === undefined) {
      this.add(item, this.freeKey(rank));
      return true;
    }
    const key = { number, part: '' };
    const shared =
      stream === 'statement' && !fields.level && isAfter(key, this.lastStatement)
        ? this.conditions.find(({ line }) => keyText(line) === number && !line.operator)
        : undefined;
    const floor = this.floor(item);
    if (shared) this.lastStatement = Object.assign(shared.line, fields);
    else if (isAfter(key, floor)) this.add(item, key);
    else if (floor && this.sortsBeforeTitle(item, key))
      this.add(item, { number: floor.number, part: nextPart(floor.part) });
    else if (floor?.number === number) {
      const displaced = this.items[rank - 1]?.number === undefined;
      if (
        displaced ||
        fields.operator === '*' ||
        this.isUnknownExpansion(rank) ||
        this.context.admitsEdit(index)
      )
        this.add(item, { number, part: nextPart(floor.part) });
    } else if (fields.operator === 'COA' || this.context.admitsEdit(index)) return false;
    return true;
  }

  /**
   * Letters sort before digits, so the first statements can have lower numbers than the title above them. They are
   * numbered after it, or they would be generated before its condition.
   */
  private sortsBeforeTitle({ stream, fields }: Item, key: LineKey): boolean {
    const opener = this.conditions[0]?.line;
    const isFirst = !this.lastStatement || this.lastStatement.number === opener?.number;
    return (
      stream === 'statement' &&
      !fields.level &&
      isFirst &&
      opener?.operator === 'N' &&
      compareEbcdic(key.number, '000') < 0
    );
  }

  /**
   * Whether a line that repeats a number comes from an operator that repac does not know. Such an operator starts with a
   * line that is no whole statement of a known one, or calls Pacbase's date routine. Unlike an inserted line, it
   * leaves the sequence numbers regular.
   */
  private isUnknownExpansion(rank: number): boolean {
    const { context, items } = this;
    const { number, index } = items[rank] as Item;
    let first = rank;
    while (items[first - 1]?.number === number && items[first - 1]?.stream === 'statement') first--;
    let end = rank;
    while (items[end]?.number === number) end++;
    const convertsDate = items
      .slice(first, end)
      .some(({ fields }) => fields.operands?.includes(`${DATE_ROUTINE}-`));
    const unknown =
      convertsDate || items[first]?.fields.operator === 'COB' || items[first + 1]?.fields.operator === '';
    const regular = context.isInSequence(index) && context.isInSequence(index + 1);
    if (first === rank || !unknown || !regular || context.text(index) === context.text(index - 1))
      return false;
    context.doubts.add('expansion', index);
    return true;
  }

  private freeKey(rank: number): LineKey {
    if (this.spare.length === 0) {
      let end = rank;
      while (end < this.items.length && this.items[end]?.number === undefined) end++;
      const next = this.items[end]?.number;
      const squeezed = next !== undefined && !isAfter({ number: next, part: '' }, this.highest);
      const before = squeezed ? this.floor(this.items[rank] as Item) : this.highest;
      this.spare = keysBetween(before, squeezed ? before?.number : next, end - rank).reverse();
    }
    return this.spare.pop() as LineKey;
  }

  private add({ stream, index, macro, fields }: Item, key: LineKey): void {
    const added = { line: create.procedureLine(this.context.at(index), { ...fields, ...key }), macro };
    this.lines.push(added);
    if (isAfter(key, this.highest)) this.highest = key;
    if (stream === 'more') this.conditions.push(added);
    else if (stream === 'open' || fields.level) this.conditions = [added];
    if (stream !== 'more') this.lastStatement = stream === 'statement' ? key : undefined;
  }
}

/** The -P lines of a block, and the items left over when its numbers start again. */
export function numberItems(
  context: RecoveryContext,
  items: readonly Item[],
): { lines: RecoveredLine[]; rest: Item[] } {
  const numberer = new Numberer(context, items);
  const stop = numberer.run();
  return { lines: sortedBy(numberer.lines, ({ line }) => keyText(line)), rest: items.slice(stop) };
}
