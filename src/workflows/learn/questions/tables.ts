import { choiceOf, FAMILIAR, hasKind, hasNoOwner, isProved, type Choice } from '../draft.js';
import { familiarity, placementOf, proofOf } from '../match.js';
import type { Table } from '../tables.js';
import { advantage, cameBack } from '../trial.js';
import type { Settler } from '../settler.js';

/** A table with less proof than this is also tried without. */
const WELL_PROVED = 12;

/** Takes in an ignored table if the export reads better with it. */
export function admit(settler: Settler, table: Table): void {
  for (const [rank, match] of table.matches.slice(0, 3).entries()) {
    if (hasKind(settler.draft, match.kind) && familiarity(match) === 0 && !match.kind.entities) continue;
    if (hasNoOwner(match)) continue;
    const choice = choiceOf(settler.survey, table, match);
    if (choice.slots.some(({ name, required }) => required && !placementOf(choice, name))) continue;
    const [now, other] = [settler.outcome, settler.attempt(table, choice)];
    if (!other) return;
    if (advantage(other, now) > 0) return void settler.adopt(table, choice);
    const fitsIn = other.lines === now.lines && other.faults.length <= now.faults.length;
    if (
      rank === 0 &&
      fitsIn &&
      match.kind.owners &&
      (!hasKind(settler.draft, match.kind) || familiarity(match) > 0) &&
      settler.matters(other, choice)
    )
      settler.doubt(table, [], `It is ignored, but may be a ${match.kind.title}.`, other);
  }
}

export function questionKind(settler: Settler, table: Table, choice: Choice): true | undefined {
  if (table.given) return undefined;
  const { returns } = settler.outcome;
  if (
    isProved(table, choice) &&
    !choice.pairs.some((pair) => pair?.programs.some((program) => cameBack(returns[program])))
  )
    for (const match of table.matches.filter(({ kind }) => kind !== choice.kind)) {
      const other = choiceOf(settler.survey, table, match);
      if ((settler.attempt(table, other)?.lines ?? 0) > settler.outcome.lines)
        return settler.adopt(table, other);
    }
  if (
    proofOf(choice) >= WELL_PROVED &&
    ((settler.isVouchedFor(choice, [...choice.pairs.keys()]) && choice.kind.owners) ||
      !hasKind(settler.draft, choice.kind, table))
  )
    return undefined;
  const [now, without] = [settler.outcome, settler.attempt(table, undefined)];
  if (!without) return undefined;
  if (without.lines > now.lines && isProved(table, choice))
    return settler.doubt(
      table,
      [],
      `It has the values of a ${choice.kind.title}, but more COBOL comes back without it.`,
    );
  const familiar = familiarity(choice) >= FAMILIAR || isProved(table, choice);
  const cause = `It looks like a ${choice.kind.title}, but no COBOL shows that it is one.`;
  if (without.lines < now.lines) settler.confirm(table, '');
  // Other records need it, so the fault may be in their columns, which are questioned next.
  else if (without.lines > now.lines && without.faults.length > now.faults.length)
    settler.doubt(table, [], cause, without);
  else if (without.lines > now.lines && !isProved(table, choice)) return settler.omit(table, choice, without);
  else if (!familiar && without.errors <= now.errors) return settler.adopt(table, undefined);
  else if (
    !isProved(table, choice) &&
    settler.matters(without, choice) &&
    !(familiar && without.errors > now.errors)
  )
    settler.doubt(table, [], cause, without);
  if (isProved(table, choice)) return undefined;
  const close = table.matches.filter(
    ({ kind, score }) => kind !== choice.kind && score > choice.score - 10 - 3 * choice.sample.records.length,
  );
  return settler.among(
    table,
    close.map((match) => choiceOf(settler.survey, table, match)),
    [],
    `It could as well be another kind than a ${choice.kind.title}.`,
  );
}
