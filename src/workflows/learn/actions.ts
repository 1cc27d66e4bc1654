import { DEFAULT_DESCRIPTION } from '../../syntax/export/default-layout.js';
import type { LayoutDescription } from '../../syntax/export/layout.js';
import type { Draft } from './draft.js';
import type { Survey } from './survey.js';

type Actions = NonNullable<LayoutDescription['action']>;

const USUAL = DEFAULT_DESCRIPTION.action as Actions;
/** A letter on this share of the records writes, whatever it means in the default layout. */
const COMMON = 0.25;

/** What the letters of the action column mean, and those of them that nothing shows the meaning of. */
export function actionsOf(
  { frame, records }: Survey,
  draft: Draft,
): { action: Actions | null; unknown: string[] } {
  const column = frame.action;
  if (column === undefined) return { action: null, unknown: [] };
  const letterOf = (record: string): string => record.charAt(column).trim().toUpperCase();
  const counts = new Map<string, number>();
  const shown = new Map<string, number>();
  const count = (tally: Map<string, number>, letter: string): unknown =>
    tally.set(letter, (tally.get(letter) ?? 0) + 1);
  let total = 0;
  for (const [{ members }, { sample, pairs }] of draft) {
    total += members.length;
    for (const index of members) count(counts, letterOf(records[index] as string));
    for (const [record, text] of sample.records.entries()) if (pairs[record]) count(shown, letterOf(text));
  }
  const usual = [...USUAL.write, ...USUAL.delete, ...USUAL.append];
  const writes = (letter: string): boolean =>
    (counts.get(letter) ?? 0) > total * COMMON || (!usual.includes(letter) && shown.has(letter));
  const own = [...counts.keys()].filter(
    (letter) => !usual.includes(letter) || (USUAL.delete.includes(letter) && writes(letter)),
  );
  const action = {
    column: String(column + 1),
    write: [...USUAL.write, ...own],
    delete: USUAL.delete.filter((letter) => !own.includes(letter)),
    append: USUAL.append,
  };
  return { action, unknown: own.filter((letter) => !writes(letter)) };
}
