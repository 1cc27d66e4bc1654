import { KINDS } from '../../syntax/export/kinds.js';
import { FAMILIAR, isProved, type Draft } from './draft.js';
import { familiarity, type Match } from './match.js';
import type { Slot } from './slots.js';
import type { Survey } from './survey.js';
import type { Table } from './tables.js';

/** How far down a file a header line that looks like a record is looked for. */
const SEARCHED = 50;

/** Whether a record has the form of its table, and no text where the other records have none. */
function isTypical({ sample, slots, placements, pairs }: Match, index: number): boolean {
  const record = sample.indexes.indexOf(index);
  if (record < 0 || pairs[record]) return true;
  const text = sample.records[record] as string;
  const misfits = placements.filter(({ slot, start, end, letters }) => {
    const part = text.slice(start, end).trimEnd();
    return part === '' ? (slots[slot] as Slot).required : !letters && (slots[slot] as Slot).read(part).misfit;
  });
  const strays = sample
    .runsOutside(placements)
    .filter(
      ({ start, end }) =>
        text.slice(start, end).trim() !== '' &&
        sample.cell(start, end).counts[0] === sample.records.length - 1,
    );
  return misfits.length + strays.length === 0;
}

/**
 * How many of the records from `first` on are header lines that share a line code with real records, and so disturb
 * what is learned of those. The header ends at the first record that can start an export.
 */
export function headerLengthOf(survey: Survey, first: number, end: number): number {
  let length = 0;
  for (let index = first; index < Math.min(end, first + SEARCHED); index++) {
    const table = survey.tables.find(({ members }) => members.includes(index));
    const [match] = table?.matches ?? [];
    if (!table || !match) continue;
    const isContext = match.kind === KINDS.context;
    const credible = isContext || isProved(table, match) || familiarity(match) >= FAMILIAR;
    const canStart = !match.kind.owners || survey.round.namesOwner === true;
    if (credible && canStart && isTypical(match, index)) return length;
    if (credible || (table.members.at(-1) as number) >= first + SEARCHED) length = index + 1 - first;
  }
  return 0;
}

/**
 * The ignored tables that stand only above the first record that is read, or hold a request line with a star. What looks
 * like their code can be any text, even a password.
 */
export function headerTables({ tables, records }: Survey, draft: Draft): Set<Table> {
  const first = Math.min(...[...draft.keys()].map(({ members }) => members[0] as number));
  const isRequest = ({ code, members }: Table): boolean =>
    code.trim() !== '*' && members.some((index) => /^.?\*/.test(records[index] as string));
  const ignored = tables.filter((table) => !draft.has(table) && !table.given && !table.overflow);
  return new Set(ignored.filter((table) => (table.members.at(-1) as number) < first || isRequest(table)));
}
