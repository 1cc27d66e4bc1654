import type { Role } from '../../generate/types.js';
import type { Sql } from '../../syntax/cobol/index.js';
import type { Pair, Range } from '../align.js';
import type { Place } from '../outline.js';
import type { Side } from '../side.js';

/** Statements of both programs that stand for the same part of the design. One range may be empty. */
export type Counterparts = Pair;

/** The roles of lines that a developer typed. */
const WRITTEN_ROLES = new Set<Role | undefined>(['specific', 'macro', 'work', 'beginning']);

export function lineOf(side: Side, statement: number): number {
  return side.token(side.code.statements[statement] ?? -1)?.first ?? side.lines.length;
}

export function roleOf(side: Side, statement: number): Role | undefined {
  return side.sources?.[lineOf(side, statement)]?.role;
}

export function isWritten(side: Side, statement: number): boolean {
  return WRITTEN_ROLES.has(roleOf(side, statement));
}

export function tagOf(side: Side, statement: number): string {
  return side.lines[lineOf(side, statement)]?.tag ?? '';
}

/** The EXEC SQL block that a statement is, in either division. */
export function sqlOf(side: Side, statement: number): Sql | undefined {
  const source = side.code.sources[statement];
  const node = source?.kind === 'entry' ? source.entry.exec : side.treeStatement(statement);
  return node?.kind === 'sql' ? node : undefined;
}

/** The paragraphs of a program, each with the statements that follow its label. */
export function paragraphsOf(side: Side): (Place & { body: Range })[] {
  const { places } = side.code;
  return places.flatMap((place, index) => {
    const end = places[index + 1]?.statement ?? side.statementKeys.length;
    return place.division === 'procedure' ? { ...place, body: { start: place.statement + 1, end } } : [];
  });
}
