import { tablesOf } from '../../generate/access/parts.js';
import type { DataStructureCall, Program, Segment } from '../../design/model/index.js';
import { calledFiles } from '../../design/data/files.js';
import type { RecoveryContext } from '../context.js';
import { placedAccesses } from './accesses.js';
import { UNNAMED_BLOCK, describeAll, nameInBlock, recoveredBlock } from './blocks.js';
import { isUsers, sqlBlocks } from './found.js';
import { isBrokenHostDate } from './host-dates.js';
import { indicatorRecords, isSqlcaInclude } from './options.js';
import { recoverSql, type FoundAccess } from './segment.js';
import { foundTable, nameColumns } from './tables.js';

const KEY_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** A Program's accesses go by the Segment's sort key, whose leading items its break level keeps constant. */
function recoverTable(
  context: RecoveryContext,
  call: DataStructureCall,
  segment: Segment,
  accesses: readonly FoundAccess[],
): void {
  const statements = (standard: boolean): FoundAccess['found'][] =>
    accesses.filter(({ declared }) => declared !== standard).map(({ found }) => found);
  const table = foundTable(segment, segment.code, statements(true), statements(false));
  nameColumns(segment, table);
  if (table.name)
    nameInBlock(recoveredBlock(context, UNNAMED_BLOCK, segment.at), segment.code, table.name, segment.at);
  for (const [rank, { element }] of table.listKeys.entries()) {
    const line = segment.lines.find((other) => other.element === element);
    if (line) line.key = KEY_LETTERS.charAt(rank);
  }
  const running = table.listKeys.findIndex(({ constant }) => !constant);
  call.breakLevel ||= Math.min(9, running < 0 ? table.listKeys.length : running);
}

/** Turns into SQL Data Structures those of a Program that have placed accesses or indicators. */
export function recoverProgramSql(context: RecoveryContext, program: Program): void {
  const areas = program.dataStructures.filter(
    ({ organization }) => organization === 'W' || organization === 'L',
  );
  if (areas.length === 0) return;
  const isOwn = (first: number | undefined): boolean =>
    first !== undefined && !isUsers(context, first) && context.owner(first).kind === 'skeleton';
  const broken = new Set(context.entries.filter(isBrokenHostDate).map(({ name }) => name.slice(0, 4)));
  const segments = context.builder.design.segments.filter(({ code }) =>
    areas.some((call) => code.startsWith(call.code)),
  );
  const accesses = new Map(segments.map(({ code }) => [code, placedAccesses(context, code)]));
  const relational = segments.filter(
    ({ code }) =>
      accesses.get(code)?.length ||
      broken.has(code) ||
      indicatorRecords(code).some((name) => isOwn(context.entry(name)?.first)),
  );
  // The generator includes SQLCA only in a Program that has an SQL Data Structure.
  if (
    relational.length === 0 &&
    sqlBlocks(context).some((block) => isOwn(block.first) && isSqlcaInclude(block))
  )
    relational.push(...segments.slice(0, 1));
  if (relational.length === 0) return;
  for (const segment of relational) {
    const block = recoveredBlock(context, UNNAMED_BLOCK, segment.at);
    if (broken.has(segment.code)) describeAll(block);
    const calls = areas.filter(({ code }) => segment.code.startsWith(code));
    for (const call of calls) Object.assign(call, { organization: 'Q', externalName: block.code });
    recoverTable(context, calls[0] as DataStructureCall, segment, accesses.get(segment.code) ?? []);
  }
  const own = new Map(relational.map(({ code }) => [code, accesses.get(code) ?? []]));
  recoverSql(context, program, own, (generation) =>
    calledFiles(generation.expansion.dataStructures, generation.scope)
      .filter(({ call }) => call.organization === 'Q')
      .flatMap((file) => tablesOf(generation, file)),
  );
}
