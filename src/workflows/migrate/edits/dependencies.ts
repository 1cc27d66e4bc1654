import { cutLine, isReserved, literalText, tokenize, type Token } from '../../../syntax/cobol/index.js';
import type { Difference } from '../../../compare/index.js';
import { groupBy } from '../../../design/model/index.js';
import type { Edit } from './patches.js';

/** A program is called by a literal. */
function nameOf(token: Token): string[] {
  if (token.type === 'literal') return literalText(token).length > 3 ? [literalText(token).trim()] : [];
  return token.type === 'word' && !isReserved(token.value) ? [token.value] : [];
}

/** The names that a difference brings or takes away, and those of the items whose description it changes. */
function namesTouchedBy({ cobol, generated }: Difference): string[] {
  const [theirs = [], mine = []] = [cobol, generated].map((lines) =>
    tokenize(lines.map((text, index) => cutLine(text, index))),
  );
  const [after, before] = [new Set(theirs.flatMap(nameOf)), new Set(mine.flatMap(nameOf))];
  const followsLevel = (token: Token, index: number): boolean =>
    theirs[index - 1]?.type === 'number' &&
    theirs[index - 1]?.first === token.first &&
    theirs[index - 2]?.first !== token.first;
  return [
    ...[...after].filter((name) => !before.has(name)),
    ...[...before].filter((name) => !after.has(name)),
    ...theirs.filter(followsLevel).flatMap(nameOf),
  ];
}

/**
 * The edits that cannot go in without some drift that stays out: both touch one name, as a new condition name and the IF
 * that tests it do, or both touch an edit that does. Each comes with the name that ties it.
 */
export function dependingOn(
  left: readonly Difference[],
  edits: readonly Edit[],
  differencesOf: (edit: Edit) => Difference[],
): Map<Edit, string> {
  const editsOf = groupBy(
    edits.flatMap((edit) => differencesOf(edit).map((difference) => ({ edit, difference }))),
    ({ difference }) => difference,
  );
  const names = new Map([...editsOf.keys()].map((difference) => [difference, namesTouchedBy(difference)]));
  const byName = groupBy(
    [...names].flatMap(([difference, touched]) => touched.map((name) => ({ name, difference }))),
    ({ name }) => name,
  );
  const held = new Map<Edit, string>();
  const reached = new Set<Difference>();
  const open = new Set(left.flatMap(namesTouchedBy));
  const hold = (start: Difference, name: string): void => {
    const pending = [start];
    for (const difference of pending) {
      if (reached.has(difference)) continue;
      reached.add(difference);
      for (const other of names.get(difference) ?? []) open.add(other);
      for (const { edit } of editsOf.get(difference) ?? []) {
        if (!held.has(edit)) pending.push(...differencesOf(edit));
        held.set(edit, held.get(edit) ?? name);
      }
    }
  };
  for (const name of open) for (const { difference } of byName.get(name) ?? []) hold(difference, name);
  return held;
}
