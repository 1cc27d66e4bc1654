import type { EntityKind } from '../../design/model/index.js';
import { definitionKind, KINDS, type Kind } from '../../syntax/export/kinds.js';
import { OWNER } from './evidence.js';
import { familiarity, placementOf, proofOf, type Match } from './match.js';
import { weigh, type Placement } from './placements.js';
import { PROVED, valuesOf } from './round.js';
import { PASSWORD } from './slots.js';
import type { Survey } from './survey.js';
import type { Table } from './tables.js';

/** How the records of one line code are read. */
export interface Choice extends Match {
  /** The fields whose value the line code implies. */
  implied: Record<string, string>;
  /** The kinds of its owners, where entities of two kinds share a code. */
  ownerKinds?: EntityKind[] | undefined;
}

/** A layout in the making. A table that it lacks is ignored. */
export type Draft = ReadonlyMap<Table, Choice>;

/** A table in which a field holds known values in this share of the records is taken for what it looks like. */
export const FAMILIAR = 0.5;

export const isProved = (table: Table, match: Match): boolean =>
  table.given !== undefined || proofOf(match) >= PROVED;

export function withChoice(draft: Draft, table: Table, choice: Choice | undefined): Draft {
  const next = new Map(draft);
  if (choice) next.set(table, choice);
  else next.delete(table);
  return next;
}

/** The choice with one field placed otherwise, or not at all. */
export function withPlacement(choice: Choice, name: string, placement?: Placement): Choice {
  return {
    ...choice,
    placements: [
      ...choice.placements.filter((other) => other.name !== name),
      ...(placement ? [placement] : []),
    ],
  };
}

/** Of a context line, only what the COBOL confirms is read: anything else may be the password. */
function withoutSecrets(match: Match): Placement[] {
  return match.placements.flatMap((placement) => {
    const { name, start, end, given, agreeing, misfits } = placement;
    if (given || name === 'library' || name === PASSWORD) return placement;
    const shown = match.pairs.flatMap((pair, record) => {
      const value = pair?.values[name];
      return value && match.sample.records[record]?.startsWith(value, start) ? value.length : [];
    });
    const isNumber = match.sample.cell(start, end).texts.every((text) => /^\d*$/.test(text));
    if (agreeing === 0 || misfits > 0 || placement.letters || (name === 'session' && !isNumber)) return [];
    return { ...placement, end: Math.min(end, start + Math.max(...shown)) };
  });
}

/** Where every record bears the session, its columns are free for no field. The context line has it there too. */
function sessionInFiller({ frame }: Survey, match: Match): Placement[] {
  const session = match.pairs.find((pair) => pair?.values.session)?.values.session;
  if (!session || placementOf(match, 'session')?.agreeing) return [];
  const slot = match.slots.findIndex(({ name }) => name === 'session');
  const start = frame.filler.find(
    (column) =>
      frame.filler.includes(column + session.length - 1) &&
      match.sample.records.some((record) => record.startsWith(session, column)),
  );
  if (start === undefined || match.placements.some(({ name, given }) => name === 'session' && given))
    return [];
  return [weigh(match, slot, { start, end: start + session.length }, undefined, true) as Placement];
}

/** For each owner that a table names, the kinds of entity that have its code. */
export function kindsOfOwners(survey: Survey, table: Table, match: Match): EntityKind[][] {
  const owner = placementOf(match, OWNER);
  const { owners = [] } = match.kind;
  if (!owner || owners.length < 2) return [];
  const codes = [...valuesOf(table, survey.records, match, owner)];
  return codes.map((code) => owners.filter((list) => survey.round.defined(list).has(code)));
}

function ownerKindsOf(survey: Survey, table: Table, match: Match): EntityKind[] | undefined {
  const given = table.given?.record?.ownerRecord;
  if (given) return match.kind.owners?.filter((list) => [given].flat().includes(definitionKind(list).name));
  const kinds = kindsOfOwners(survey, table, match);
  if (kinds.every(({ length }) => length < 2)) return undefined;
  const needed = new Set(kinds.filter(({ length }) => length === 1).flat());
  for (const pair of match.pairs) if (pair?.ownerKind) needed.add(pair.ownerKind);
  for (const lists of kinds)
    if (lists.length > 0 && !lists.some((list) => needed.has(list))) needed.add(lists.at(-1) as EntityKind);
  return [...needed];
}

export function choiceOf(survey: Survey, table: Table, match: Match): Choice {
  const choice = {
    ...match,
    implied: { ...table.given?.record?.values },
    ownerKinds: ownerKindsOf(survey, table, match),
  };
  if (match.kind === KINDS.context)
    return { ...choice, placements: [...withoutSecrets(match), ...sessionInFiller(survey, match)] };
  // A context line that was not recognised would pass for a definition, with the password in its name.
  const mayBeContext = match.kind === KINDS.library || !isProved(table, match);
  if (
    !mayBeContext ||
    table.given ||
    table.members.length > 1000 ||
    survey.tables.some((other) => survey.isSureContext(other))
  )
    return choice;
  const libraries = [...survey.round.defined('libraries')];
  const namesLibrary =
    !survey.round.namesLibrary &&
    match.sample.records.every((record) => libraries.some((code) => record.includes(code)));
  if (!namesLibrary && match.kind !== KINDS.library) return choice;
  return { ...choice, placements: match.placements.filter(({ hits }) => hits > 0) };
}

/** Whether two tables define the same entities, as the request lines of a migration file and the real definitions do. */
function overlap(survey: Survey, [table, match]: [Table, Match], [other, rival]: [Table, Match]): boolean {
  if (!match.kind.entities || match.kind !== rival.kind) return false;
  const codesOf = (table: Table, match: Match): Set<string> =>
    valuesOf(table, survey.records, match, placementOf(match, 'code') as Placement);
  const theirs = codesOf(other, rival);
  const ours = [...codesOf(table, match)];
  return ours.filter((code) => theirs.has(code)).length * 2 > Math.min(ours.length, theirs.size);
}

/** Lines none of whose owners is defined are no such lines, and a message about them would quote what may be a password. */
export const hasNoOwner = (match: Match): boolean => placementOf(match, OWNER)?.hits === 0;

export const hasKind = (draft: Draft, kind: Kind, except?: Table): boolean =>
  [...draft].some(([table, choice]) => table !== except && choice.kind === kind);

/** The tables that the COBOL proves, or that are full of known codes. The others have to earn their place. */
export function firstDraft(survey: Survey): Draft {
  const draft = new Map<Table, Choice>();
  const matched = survey.tables.flatMap((table): [Table, Match][] =>
    table.matches[0] ? [[table, table.matches[0]]] : [],
  );
  // Where the context line gives the library, what stands only above the first one is probably a header.
  const context = survey.round.namesLibrary
    ? undefined
    : survey.tables.find((table) => survey.isSureContext(table));
  const isAbove = ({ members }: Table): boolean => (members.at(-1) as number) < (context?.members[0] ?? 0);
  for (const [table, match] of matched.sort(
    (a, b) => proofOf(b[1]) - proofOf(a[1]) || b[1].score - a[1].score,
  )) {
    const credible = match.kind === KINDS.context || isProved(table, match) || familiarity(match) >= FAMILIAR;
    if (
      table.given ||
      (credible &&
        !isAbove(table) &&
        !hasNoOwner(match) &&
        ![...draft].some((other) => overlap(survey, [table, match], other)))
    )
      draft.set(table, choiceOf(survey, table, match));
  }
  return draft;
}
