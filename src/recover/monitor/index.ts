import { create, type Component } from '../../design/model/index.js';
import { findOption } from '../../design/options/options-table.js';
import { SQL_DIALECTS } from '../../design/sql/dialects.js';
import {
  FILE_SYSTEM,
  HEADER_LENGTH,
  MONITOR_WRITERS,
  REFERENCE_LIST,
  generateMonitor,
} from '../../generate/monitor/parts.js';
import { SCHEDULING } from '../../generate/names/access.js';
import {
  HOST_VARIANTS,
  MONITOR_TYPE,
  OPTION_CONSTANTS,
  PIECE,
  REQUEST_FUNCTION,
  SERVICE_HEADER,
  WORK_KEY,
  WORK_NUMBER,
  labelOf,
  routineLabel,
} from '../../generate/names/monitor.js';
import { segmentItem } from '../../generate/names/screen.js';
import { digits } from '../../generate/parts.js';
import { allEntries, type Sql } from '../../syntax/cobol/index.js';
import { recoverAccesses, type FoundSegment, type RecoveredAccesses } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import { findDescriptions, recoverDescription } from '../data/segments.js';
import { hostOf, literalOf, sizeOf } from '../online/declarations.js';
import { finishOwnSkeleton } from '../online/index.js';
import { generatedStatements, movesIn } from '../online/statements.js';
import { recoveredBlock } from '../sql/blocks.js';
import { isUsers } from '../sql/found.js';
import { enterOptions } from '../sql/options.js';
import type { Recovery } from '../types.js';
import { recoverComponents, recoverFolders } from './components.js';

export function isMonitor(context: RecoveryContext): boolean {
  return [REQUEST_FUNCTION, MONITOR_TYPE, SERVICE_HEADER].filter((name) => context.entry(name)).length > 1;
}

/** The work file is the Segment whose keys F81-READ loads. When it loads none, the Segment did not fit, and is the last that is updated. */
function recoverWorkFile(
  context: RecoveryContext,
  monitor: Component,
  accesses: RecoveredAccesses,
): FoundSegment | undefined {
  const moves = movesIn(context, routineLabel('READ')).filter(
    ({ value }) => value === WORK_KEY || value === WORK_NUMBER,
  );
  const segments = [...accesses.segments.values()];
  const found =
    moves.length > 0
      ? segments.findLast(({ code }) => moves[0]?.to.startsWith(code.slice(0, 2)))
      : segments.findLast(({ organization, usual }) => organization === 'W' || usual.reception === 'T');
  if (!found) return undefined;
  const { code, organization, usual } = found;
  const lines = accesses.callLines(code, { ...usual, moves });
  const items = [code, `${code.slice(0, 2)}00`].flatMap((name) => context.builder.segment(name)?.lines ?? []);
  lines.forEach(({ key }, rank) =>
    Object.assign(items.find(({ element }) => element === key) ?? {}, {
      key: String.fromCharCode(65 + rank),
    }),
  );
  enterOptions(monitor, [
    `WORKFILB=${lines[0]?.externalName || code}`,
    `WORKFILS=${code}`,
    `WORKFILO=${organization}`,
  ]);
  return found;
}

/** The database in `CONNECT TO name`, or ''. */
function connectedTo(connect: Sql | undefined): string {
  const words =
    connect?.clauses.flatMap(({ keyword, tokens }) => [keyword, ...tokens.map(({ value }) => value)]) ?? [];
  return words[1] === 'TO' ? (words[2] ?? '') : '';
}

/** The Block of BASE takes its external name from the connection, and its type from the disconnection. */
function recoverDatabase(context: RecoveryContext, monitor: Component): void {
  const [base, location] = [
    literalOf(context.entry(OPTION_CONSTANTS.BASE)),
    literalOf(context.entry(OPTION_CONSTANTS.BASELOC)),
  ];
  const included = context.program.includes.some(
    ({ form, member, first }) => form === 'sql' && member === 'SQLCA' && !isUsers(context, first),
  );
  const [connect, disconnect] = [labelOf('connection'), labelOf('disconnection')].map((label) =>
    generatedStatements(context, label).find((statement) => statement.kind === 'sql'),
  );
  enterOptions(monitor, [
    base !== '' && `BASE=${base}`,
    location !== '' && `BASELOC=${location}`,
    included && 'SQLCA=YES',
    base !== '' && !connect && 'CONNECT=NO',
  ]);
  if (base === '' || base === FILE_SYSTEM) return;
  const dialect = SQL_DIALECTS.find((known) => known.disconnect === disconnect?.text);
  const block = recoveredBlock(context, base, monitor.at, dialect?.types[0]);
  block.externalName ||= connectedTo(connect);
}

function recoverServerBuffer(context: RecoveryContext, monitor: Component): void {
  const area = movesIn(context, labelOf('bufferClearing'))[0]?.to;
  const records = context.program.entries.filter(
    ({ name, redefines }) => name === area || (redefines !== '' && redefines === area),
  );
  const [found] = findDescriptions(allEntries(records));
  if (found) enterOptions(monitor, [`SERVBUFF=${recoverDescription(context, found).code}`]);
}

/** Reads a monitor that repac generated: its options, its work file, its Folders and its own lines. */
export function recoverMonitor(context: RecoveryContext): Recovery {
  const { at, fields } = context.definition();
  const monitor = create.component(at, {
    ...fields,
    type: literalOf(context.entry(MONITOR_TYPE)) || 'MV',
    variant: HOST_VARIANTS[hostOf(context)],
  });
  const dialog = create.component(at, {
    library: monitor.library,
    code: monitor.code.slice(0, 2),
    type: 'S',
  });
  context.builder.design.components.push(dialog, monitor);
  // A work file in storage has no access. The read ends by moving the data to its Segment.
  const [stored] = segmentItem.read(movesIn(context, routineLabel('READ')).at(-1)?.to ?? '') ?? [];
  const accesses = recoverAccesses(context, stored && context.entry(stored) ? [stored] : []);
  const work = recoverWorkFile(context, monitor, accesses);
  monitor.segmentCalls = [...accesses.segments.values()].flatMap((segment) =>
    segment === work ? [] : accesses.callLines(segment.code, segment.usual),
  );
  recoverDatabase(context, monitor);
  recoverServerBuffer(context, monitor);
  recoverFolders(context, monitor);
  recoverComponents(context, monitor);
  const schedules = context.entry(SCHEDULING.psb) !== undefined;
  const length = digits(sizeOf(context.entry(PIECE)) + HEADER_LENGTH, 5);
  enterOptions(monitor, [
    length !== findOption('LGCOMZS')?.default && `LGCOMZS=${length}`,
    context.entry(REFERENCE_LIST) !== undefined && 'REFER=YES',
    schedules && 'PSBINIT=YES',
    // Only a call needs the interface block.
    schedules && !context.entry(SCHEDULING.block) && 'HLPI=YES',
  ]);
  return finishOwnSkeleton(context, monitor, accesses, {
    generate: generateMonitor,
    operators: MONITOR_WRITERS,
  });
}
