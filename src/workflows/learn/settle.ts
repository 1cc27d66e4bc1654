import { KINDS } from '../../syntax/export/kinds.js';
import type { Table } from './tables.js';
import { CHANGED, type Settler } from './settler.js';
import { questionGuesses, questionLeftovers, questionRivals } from './questions/fields.js';
import { questionImplied, questionLetters } from './questions/letters.js';
import { admit, questionKind } from './questions/tables.js';

const PASSES = 4;

/** Settles by regeneration what the text leaves open. What even that cannot settle stays in `settler.open`. */
export function settle(settler: Settler): void {
  const definitionsFirst = (table: Table): number => (table.matches[0]?.kind.entities ? 0 : 1);
  const tables = settler.survey.tables.toSorted((a, b) => definitionsFirst(a) - definitionsFirst(b));
  for (let pass = 1; ; pass++) {
    const before = settler.draft;
    settler.open = [];
    for (const table of tables) if (!settler.draft.has(table)) admit(settler, table);
    for (const table of tables) {
      settler.advance();
      for (let turn = 0; turn < 30 && question(settler, table) === CHANGED; turn++)
        settler.open = settler.open.filter((open) => open.table !== table);
    }
    if (settler.draft === before) return settler.doubtOmissions();
    if (pass < PASSES) continue;
    for (const table of tables)
      if (settler.draft.get(table) !== before.get(table))
        settler.doubt(table, [], 'Regeneration did not settle on one reading.');
    return;
  }
}

function question(settler: Settler, table: Table): true | undefined {
  const choice = settler.draft.get(table);
  if (!choice || choice.kind === KINDS.context) return undefined;
  return (
    questionLetters(settler, table, choice) ??
    questionImplied(settler, table, choice) ??
    questionRivals(settler, table, choice) ??
    questionKind(settler, table, choice) ??
    questionGuesses(settler, table, choice) ??
    questionLeftovers(settler, table, choice)
  );
}
