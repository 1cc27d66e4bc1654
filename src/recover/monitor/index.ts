import { allEntries } from '../../syntax/cobol/index.js';
import { MONITOR_WRITERS, generateMonitor } from '../../generate/monitor/index.js';
import { HEADER_LENGTH } from '../../generate/monitor/storage.js';
import { digits } from '../../generate/emit.js';
import { create, type Component } from '../../design/model/index.js';
import { findOption } from '../../design/options/options-table.js';
import { byteLength } from '../../design/data/pictures.js';
import { SQL_DIALECTS } from '../../design/sql/dialects.js';
import { recoverAccesses, type FoundSegment, type RecoveredAccesses } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import { findDescriptions, recoverDescription } from '../data/segments.js';
import { finishOwnSkeleton } from '../online/index.js';
import { generatedStatements, literalOf, movesIn, variantOf, wordsOf } from '../online/reading.js';
import { recoveredBlock } from '../sql/blocks.js';
import { isUsers } from '../sql/found.js';
import { enterOptions } from '../sql/options.js';
import type { Recovery } from '../types.js';
import { recoverComponents, recoverFolders } from './components.js';

export function isMonitor(context: RecoveryContext): boolean {
  return ['MON-FUNCTION', 'MON-TYPE', 'SERVICE-HEADER'].filter((name) => context.entry(name)).length > 1;
}

/** The work file is the Segment whose keys F81-READ loads. When it loads none, the Segment did not fit, and is the last that is updated. */
function recoverWorkFile(
  context: RecoveryContext,
  monitor: Component,
  accesses: RecoveredAccesses,
): FoundSegment | undefined {
  const moves = movesIn(context, 'F81-READ').filter(
    ({ value }) => value === 'WORK-KEY' || value === 'WORK-NUMBER',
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

/** The Block of BASE takes its external name from the connection, and its type from the disconnection. */
function recoverDatabase(context: RecoveryContext, monitor: Component): void {
  const [base, location] = [literalOf(context.entry('MON-BASE')), literalOf(context.entry('MON-BASELOC'))];
  const included = context.program.entries.some(
    ({ level, tokens, first }) =>
      level === 0 && tokens.some(({ value }) => value === 'SQLCA') && !isUsers(context, first),
  );
  const [connect, disconnect] = ['F0110', 'F8Z15'].map((label) =>
    generatedStatements(context, label)
      .map(wordsOf)
      .find(([first]) => first === 'SQL'),
  );
  enterOptions(monitor, [
    base !== '' && `BASE=${base}`,
    location !== '' && `BASELOC=${location}`,
    included && 'SQLCA=YES',
    base !== '' && !connect && 'CONNECT=NO',
  ]);
  if (base === '' || base === 'THREAD') return;
  const dialect = SQL_DIALECTS.find((known) => known.disconnect === disconnect?.slice(1).join(' '));
  const block = recoveredBlock(context, base, monitor.at, dialect?.types[0]);
  block.externalName ||= connect?.[3] ?? '';
}

function recoverServerBuffer(context: RecoveryContext, monitor: Component): void {
  const area = movesIn(context, 'F3910')[0]?.to;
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
    type: literalOf(context.entry('MON-TYPE')) || 'MV',
    variant: variantOf(context),
  });
  const dialog = create.component(at, {
    library: monitor.library,
    code: monitor.code.slice(0, 2),
    type: 'S',
  });
  context.builder.design.components.push(dialog, monitor);
  const accesses = recoverAccesses(context);
  const work = recoverWorkFile(context, monitor, accesses);
  monitor.segmentCalls = [...accesses.segments.values()].flatMap((segment) =>
    segment === work ? [] : accesses.callLines(segment.code, segment.usual),
  );
  recoverDatabase(context, monitor);
  recoverServerBuffer(context, monitor);
  recoverFolders(context, monitor);
  recoverComponents(context, monitor);
  const length = digits(byteLength(context.entry('MON-DATA')?.picture ?? '', '') + HEADER_LENGTH, 5);
  enterOptions(monitor, [length !== findOption('LGCOMZS')?.default && `LGCOMZS=${length}`]);
  return finishOwnSkeleton(context, monitor, accesses, {
    generate: generateMonitor,
    operators: MONITOR_WRITERS,
  });
}
