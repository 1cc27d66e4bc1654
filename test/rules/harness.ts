import { describe, expect, test } from '@jest/globals';
import { readExport } from '../../src/syntax/export/index.js';
import { Repository, type Finding, type Severity } from '../../src/design/model/index.js';
import { checkDesign } from '../../src/rules/index.js';
import { record, sourceOf } from '../support/design.js';
import { VALID_DESIGN, type Fields, type Row } from './valid-design.js';

export * from './valid-design.js';

type Rows = [id: string, row: Row][];
export type Edit = (rows: Rows) => Rows;

function indexOf(rows: Rows, id: string): number {
  const index = rows.findIndex(([known]) => known === id);
  if (index < 0) throw new Error(`The design has no record ${id}.`);
  return index;
}

export function set(id: string, fields: Fields): Edit {
  return (rows) => {
    const index = indexOf(rows, id);
    const [lineCode, before] = rows[index]![1];
    return rows.with(index, [id, [lineCode, { ...before, ...fields }]]);
  };
}

/** Removes records; a definition goes with its lines. */
export function remove(...ids: string[]): Edit {
  return (rows) => {
    ids.forEach((id) => indexOf(rows, id));
    return rows.filter(([known]) => !ids.some((id) => known === id || known.startsWith(`${id}.`)));
  };
}

/** Adds records after one, or with `end` after the last. Each is named after that one: `LO10+1`, `LO10+2`… */
export function after(id: string, ...added: Row[]): Edit {
  return (rows) =>
    rows.toSpliced(
      id === 'end' ? rows.length : indexOf(rows, id) + 1,
      0,
      ...added.map((row, index): Rows[number] => [`${id}+${index + 1}`, row]),
    );
}

export function times<T>(count: number, make: (twoDigits: string, index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(String(index + 1).padStart(2, '0'), index));
}

function rowsAfter(edits: Edit[]): Rows {
  return edits.reduce((all, edit) => edit(all), Object.entries(VALID_DESIGN));
}

const laidOut = new WeakMap<Row, string>();

/** Most records of an edited design are those of the valid one, so each is laid out once. */
function textOf(row: Row): string {
  if (!laidOut.has(row)) laidOut.set(row, record(...row));
  return laidOut.get(row)!;
}

export function exportText(...edits: Edit[]): string {
  return rowsAfter(edits)
    .map(([, row]) => textOf(row))
    .join('\n');
}

/** The valid design after some edits, read from its export text, and the name of the record on each line. */
export function edited(...edits: Edit[]): { repository: Repository; ids: string[]; refused: unknown[] } {
  const rows = rowsAfter(edits);
  const texts = rows.map(([, row]) => textOf(row));
  const ids = rows.flatMap(([id], index) => texts[index]!.split('\n').map(() => id));
  const { design, findings, unreadable } = readExport([sourceOf(texts)]);
  return { repository: new Repository(design), ids, refused: [...findings, ...unreadable] };
}

/** What all the rules together find after some edits. */
export function findingsAfter(...edits: Edit[]): (Finding & { record: string | undefined })[] {
  const { repository, ids, refused } = edited(...edits);
  expect(refused).toEqual([]);
  return checkDesign(repository).map((finding) => ({ ...finding, record: ids[finding.line - 1] }));
}

/** Notes that a valid design can get. */
const SIDE_NOTES = ['option-without-effect', 'report-label-number'];

/** The edits, then `ENTITY SUBJECT`, the record, a part of the message and, where it matters, the severity. */
type Reported = [edits: Edit | Edit[], about: string, record: string, says: string, severity?: Severity];

/**
 * Tests a rule on both sides of its limit, with every other rule running too: an accepted design raises nothing,
 * and a fault raises this rule's finding and no other. The notes of SIDE_NOTES are left aside.
 */
export function describeRule(
  rule: string,
  cases: { accepts: Record<string, Edit | Edit[]>; reports: Record<string, Reported> },
): void {
  const found = (edits: Edit | Edit[]) =>
    findingsAfter(...[edits].flat()).filter(
      (finding) => !SIDE_NOTES.includes(finding.rule) || finding.rule === rule,
    );
  describe(rule, () => {
    test.each(Object.entries(cases.accepts))('accepts %s', (_, edits) => {
      expect(found(edits)).toEqual([]);
    });
    test.each(Object.entries(cases.reports))('reports %s', (_, [edits, about, record, says, severity]) => {
      const [entity, ...subject] = about.split(' ');
      const message = expect.stringContaining(says);
      expect(found(edits)).toMatchObject([
        { rule, entity, subject: subject.join(' '), record, message, ...(severity && { severity }) },
      ]);
    });
  });
}
