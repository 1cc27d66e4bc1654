import { columnsText } from '../../../syntax/export/layout.js';
import { FAMILIAR, kindsOfOwners, withPlacement, type Choice } from '../draft.js';
import { LIBRARY, OWNER } from '../evidence.js';
import { placementOf } from '../match.js';
import type { Placement } from '../placements.js';
import { indentationsOf, lettersIn, meaningsOf, rivalsOf, unknownLetters } from '../rivals.js';
import type { Slot } from '../slots.js';
import type { Table } from '../tables.js';
import { advantage, cameBack } from '../trial.js';
import { CHANGED, isShown, NARROW_RUN, type Settler } from '../settler.js';

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export function questionRivals(settler: Settler, table: Table, choice: Choice): true | undefined {
  const inkOf = ({ sample, placements }: Choice): number =>
    placements.reduce((sum, { start, end }) => sum + sample.cell(start, end).ink, 0);
  for (const { choice: reading, fields, records, weaker, stronger } of rivalsOf(choice)) {
    // A program that was edited must not win by leaving a field out, or by a letter of its own.
    const bends =
      inkOf(reading) < inkOf(choice) ||
      reading.placements.some(({ name, letters }) => letters && !placementOf(choice, name)?.letters);
    if (weaker && (bends || !isTroubled(settler, choice, records))) continue;
    const rival = bends ? reading : withBestMeanings(settler, table, reading, fields);
    const [now, other] = [settler.outcome, settler.attempt(table, rival)];
    if (!other) return undefined;
    const isBetter =
      advantage(other, now) > 0
        ? !weaker || other.errors <= now.errors
        : stronger && advantage(other, now) === 0;
    if (!bends && isBetter) return settler.adopt(table, rival);
    const spans = fields.flatMap((name) => (name === 'name' ? [] : (placementOf(choice, name) ?? [])));
    if (other.lines < now.lines) for (const field of fields) settler.confirm(table, field);
    else if (!weaker && advantage(other, now) >= 0 && settler.matters(other, choice, spans)) {
      const placed = fields.map((name) => {
        const placement = placementOf(rival, name);
        return `${name.replace('@', 'its ')} ${placement ? `in ${columnsText(placement)}` : 'nowhere'}`;
      });
      settler.doubt(table, fields, `It reads as well with ${placed.join(', ')}.`, other);
    }
  }
  const ambiguous =
    choice.ownerKinds && !table.given?.record?.ownerRecord
      ? kindsOfOwners(settler.survey, table, choice)
      : [];
  const others = new Set(ambiguous.filter(({ length }) => length > 1).flat());
  const readings = [...others]
    .filter((list) => !choice.ownerKinds?.includes(list))
    .map((list) => ({ ...choice, ownerKinds: [list] }));
  return settler.among(table, readings, [OWNER], 'Entities of two kinds have the code of its owner.');
}

/** A reading that moves a field with the site's own letters is at its best only once each letter has a meaning. */
function withBestMeanings(settler: Settler, table: Table, reading: Choice, fields: string[]): Choice {
  let best = reading;
  for (const name of fields) {
    const placement = placementOf(reading, name);
    for (const letter of placement?.letters ? unknownLetters(reading, placement).slice(0, 2) : [])
      for (const meaning of meaningsOf(best, placementOf(best, name) as Placement, letter).slice(0, 4)) {
        const [before, after] = [settler.attempt(table, best), settler.attempt(table, meaning)];
        if (before && after && advantage(after, before) > 0) best = meaning;
      }
  }
  return best;
}

/** Whether another reading of these records could be better: an error names them, or their programs differ. */
function isTroubled(settler: Settler, choice: Choice, records: number[]): boolean {
  const { faults, findings, returns } = settler.outcome;
  const { pairs, sample } = choice;
  const names = findings.flatMap(({ severity, entity, subject }) =>
    severity === 'error' ? [entity, subject] : [],
  );
  const isNamed = (record: number): boolean =>
    names.slice(0, 400).some((name) => name.length > 1 && sample.records[record]?.includes(name));
  if (faults.length > 0 || records.some(isNamed)) return true;
  if (settler.isVouchedFor(choice, records)) return false;
  const isUnpaired =
    !pairs.some(Boolean) && returns.some((program) => program && !cameBack(program) && program.lines > 0);
  return isUnpaired || records.some((record) => pairs[record]);
}

/** The fields that were placed by their look alone. */
export function questionGuesses(settler: Settler, table: Table, choice: Choice): true | undefined {
  for (const placement of choice.placements) {
    const { name, given, agreeing, hits, filled } = placement;
    const { form, required } = choice.slots[placement.slot] as Slot;
    if (given || agreeing > 0 || required || [OWNER, LIBRARY, 'name'].includes(name)) continue;
    const cause = `No COBOL shows how many blanks its ${name} starts with.`;
    if (form.indented && settler.among(table, indentationsOf(choice, placement), [name], cause))
      return CHANGED;
    if (form.type === 'lineNumber' ? form.usual : hits >= filled * FAMILIAR) continue;
    const rest = withPlacement(choice, name);
    const [now, without] = [settler.outcome, settler.attempt(table, rest)];
    if (!without) return undefined;
    if (without.lines > now.lines) return settler.omit(table, choice, without, placement);
    if (without.lines < now.lines) settler.confirm(table, name);
    else if (
      settler.matters(without, choice, [placement]) &&
      (without.errors <= now.errors || settler.hasOwnLetters())
    )
      settler.doubt(
        table,
        [name],
        `${capital(columnsText(placement))} may be its ${name}, but no COBOL shows it.`,
        without,
      );
  }
  return undefined;
}

/** Columns that no field explains do no harm if programs that have such text in them come back. */
export function questionLeftovers(settler: Settler, table: Table, choice: Choice): true | undefined {
  const { sample, placements, slots } = choice;
  const { returns } = settler.outcome;
  for (const run of settler.describer.unexplained(table, choice)) {
    const beside = placements
      .filter(({ start, end }) => start === run.end || end === run.start)
      .map(({ slot }) => slots[slot]?.form.type);
    const isPadding =
      sample.cell(run.start, run.end).texts.every((text) => /^0*$/.test(text)) &&
      (beside.includes('lineNumber') || beside.includes('count'));
    if (isPadding || isShown(choice, run, (program) => cameBack(returns[program]))) continue;
    const isNarrow = run.end - run.start <= NARROW_RUN;
    const tried = isNarrow && choice.pairs.some(Boolean) ? [...lettersIn(choice, run)].slice(0, 60) : [];
    const better = tried
      .map((reading) => ({ reading, lines: settler.attempt(table, reading)?.lines ?? 0 }))
      .sort((a, b) => b.lines - a.lines)
      .find(({ lines }) => lines > settler.outcome.lines);
    if (better) return settler.adopt(table, better.reading);
    if (placements.length < slots.length && (isNarrow || beside.length > 0))
      settler.doubt(table, ['unused'], `No field explains the text in ${columnsText(run)}.`);
  }
  return undefined;
}
