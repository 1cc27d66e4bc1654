import { hasKind, withChoice, withPlacement, type Choice } from '../draft.js';
import { placementOf } from '../match.js';
import { weigh, type Placement } from '../placements.js';
import { meaningsOf, unknownLetters } from '../rivals.js';
import type { Slot } from '../slots.js';
import type { Table } from '../tables.js';
import { advantage } from '../trial.js';
import { CHANGED, type Settler } from '../settler.js';

export function questionLetters(settler: Settler, table: Table, choice: Choice): true | undefined {
  for (const placement of choice.placements) {
    const { name, letters, given } = placement;
    if (choice.slots[placement.slot]?.form.type !== 'letters' || (given && letters)) continue;
    if (letters && questionMapping(settler, table, choice, placement)) return CHANGED;
    if (!letters && !settler.hasOwnLetters()) continue;
    const shown = (letter: string): boolean =>
      choice.pairs.some(
        (pair, record) =>
          pair?.values[name] &&
          choice.sample.records[record]?.slice(placement.start, placement.end).trimEnd() === letter,
      );
    const guessed = Object.keys(letters ?? {}).filter((letter) => !shown(letter));
    for (const letter of [...unknownLetters(choice, placement), ...guessed]) {
      const cause = `No COBOL shows what one of the site's letters for its ${name} means.`;
      if (settler.among(table, meaningsOf(choice, placement, letter), [name], cause)) return CHANGED;
    }
  }
  return undefined;
}

/** Letters that repac knows keep their meaning, unless more than one program comes back better with another. */
function questionMapping(
  settler: Settler,
  table: Table,
  choice: Choice,
  placement: Placement,
): true | undefined {
  const slot = choice.slots[placement.slot] as Slot;
  if (!Object.keys(placement.letters ?? {}).every((letter) => slot.takes(letter))) return undefined;
  const plain = withPlacement(choice, slot.name, { ...placement, letters: undefined });
  const [now, other] = [
    settler.outcome,
    settler.trial.run(settler.describer.describe(withChoice(settler.draft, table, plain))),
  ];
  const worse = now.returns.filter(
    (program, index) => (other.returns[index]?.lines ?? 0) < (program?.lines ?? 0),
  );
  // While the export is refused for another table, every reading of this one is as bad as the next.
  if (now.lines === 0) return undefined;
  if (advantage(other, now) >= 0) {
    const { agreeing, conflicting } = weigh(choice, placement.slot, placement, undefined, true) as Placement;
    return settler.adopt(
      table,
      withPlacement(choice, slot.name, { ...placement, letters: undefined, agreeing, conflicting }),
    );
  }
  if (worse.length > 1 || other.errors > now.errors) return settler.confirm(table, slot.name);
  return settler.doubt(
    table,
    [slot.name],
    `Only one program shows that the site has its own letters for its ${slot.name}, and that one may have been edited.`,
  );
}

/** A site may have one table for Programs and one for Macros, or one for each kind of -G line. */
export function questionImplied(settler: Settler, table: Table, choice: Choice): true | undefined {
  for (const { name, form, values } of choice.slots) {
    if (form.type !== 'letters' || placementOf(choice, name) || table.given?.record?.values?.[name]) continue;
    if (name !== 'kind' && !hasKind(settler.draft, choice.kind, table)) continue;
    const shown = new Set(choice.pairs.flatMap((pair) => pair?.values[name] ?? []));
    const possible =
      shown.size === 0 && name === 'kind' ? values : shown.size === 1 ? [...shown].filter(Boolean) : [];
    const readings = possible
      .filter((value) => value !== choice.implied[name])
      .map((value) => ({ ...choice, implied: { ...choice.implied, [name]: value } }));
    const [only] = readings;
    if (
      only &&
      name === 'kind' &&
      shown.size === 1 &&
      settler.describer.unexplained(table, choice).length === 0
    )
      return settler.adopt(table, only);
    if (
      settler.among(
        table,
        readings,
        [name],
        `Its line code may stand for a ${name}, and no COBOL shows for which.`,
      )
    )
      return CHANGED;
  }
  return undefined;
}
