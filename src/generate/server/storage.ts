import { groupBy } from '../../design/model/index.js';
import {
  bufferLength,
  bufferSegments,
  usedLength,
  userBufferCalls,
  userBuffers,
} from '../../design/components/server-interface.js';
import { flaggedFields } from '../../design/components/views.js';
import { constantsBlock } from '../data/constants.js';
import { dateAreas } from '../data/date-areas.js';
import { indexEntries } from '../data/indexes.js';
import { describeItems } from '../data/items.js';
import { onlineWork } from '../data/online-work.js';
import { referenceList } from '../data/references.js';
import { checkedLayout, describeSegments } from '../data/segments.js';
import { workTables } from '../data/work.js';
import { cannotGenerate, standard } from '../emit.js';
import type { GeneratedLine } from '../types.js';
import { inHand, presenceFlag, presenceGroup } from '../names/server-area.js';
import {
  ALTERNATE_PCB,
  CATEGORY_IN_HAND,
  DATE_CHECK,
  EIB,
  EITHER_ACTION,
  ERROR_CODE,
  ERROR_IGNORED,
  ERROR_NAME,
  ERROR_ROW,
  IN_HAND,
  IO_PCB,
  LIST_STEP,
  MESSAGE_CODES,
  NO_VIEW,
  ROW_ERROR,
  SEGMENT_IN_HAND,
  actionFlag,
  answerRow,
  askedRow,
  foundFlag,
  startKey,
} from '../names/server.js';
import type { Server } from './accesses.js';
import { bytes, describeArea, entry } from './area.js';
import { isCall, type Call } from './calls.js';
import { checksDates } from './checks.js';
import { isMessageDriven } from './frame.js';
import { CHANGE_STORAGE } from './invoke.js';
import { hasRowFlags, takesEither } from './rows.js';
import { SUBSCRIPTS } from './transfers.js';
import { describeVariables } from './variables.js';

const flag = (field: string): string => entry(5, field, 'PICTURE X');
const counter = (field: string): string => entry(5, field, 'PICTURE S9(4) VALUE ZERO');

/** One call for each View of another component. */
export function distinctCalls({ accesses }: Server): Call[] {
  return [...groupBy(accesses.filter(isCall), ({ code }) => code).values()].map(([call]) => call);
}

function variables(server: Server): string[] {
  const codes = [...new Set(server.accesses.map(({ code }) => code))];
  const dates = [
    entry(1, DATE_CHECK.record),
    entry(5, DATE_CHECK.year, 'PICTURE X(4)'),
    entry(5, 'DATE-NUMBER', `REDEFINES ${DATE_CHECK.year} PICTURE 9(4)`),
    entry(5, DATE_CHECK.month, 'PICTURE XX'),
    entry(5, DATE_CHECK.day, 'PICTURE XX'),
    entry(1, DATE_CHECK.last, 'PICTURE XX'),
  ];
  return [
    entry(1, 'WSS-BEGIN'),
    entry(5, 'FILLER', "PICTURE X(7) VALUE 'WORKING'"),
    ...['IK', 'OPERS', 'OPERT', 'OPERB', 'OPERV', 'CATX', 'CATM'].map(flag),
    ...(takesEither(server) ? [entry(88, EITHER_ACTION, "VALUE 'X' 'Y' 'Z'")] : []),
    ...[ROW_ERROR, LIST_STEP].map(flag),
    entry(5, ERROR_NAME, 'PICTURE X(6)'),
    entry(5, ERROR_CODE, 'PICTURE X(4)'),
    entry(5, ERROR_IGNORED, 'PICTURE X(4)'),
    entry(5, IN_HAND),
    entry(10, SEGMENT_IN_HAND, 'PICTURE X(4)'),
    entry(10, CATEGORY_IN_HAND, 'PICTURE X'),
    ...codes.flatMap((code) => [flag(foundFlag(code)), flag(actionFlag(code))]),
    ...describeVariables(server),
    ...(checksDates(server) ? dates : []),
  ];
}

function indexes(server: Server): GeneratedLine[] {
  const { generation } = server;
  const { work, procedure } = generation.expansion;
  const counters = ['TALLI', 'ICATR', 'ICATRC', 'IRR', ERROR_ROW, 'J-ERROR', ...SUBSCRIPTS];
  const answers = distinctCalls(server).map(({ code }) => answerRow(code));
  return [
    ...standard(generation)(
      entry(1, 'PACBASE-INDEXES', 'COMPUTATIONAL'),
      ...[...counters, ...answers].map(counter),
    ),
    ...indexEntries(generation, workTables(generation, work), procedure),
  ];
}

/** The start key of each list, and the presence flags of the row in hand. */
function viewStorage(server: Server): GeneratedLine[] {
  return server.views.flatMap((view) => {
    const flags = hasRowFlags(server, view)
      ? flaggedFields(view).filter(({ category }) => category === 'R')
      : [];
    return standard(server.generation, view.call)(
      bytes(1, startKey(view.name), view.lengths.R),
      flags.length > 0 && entry(1, inHand(presenceGroup(view.name))),
      ...flags.map(({ item }) => flag(inHand(presenceFlag(view.name, item.name)))),
    );
  });
}

function callStorage(server: Server): GeneratedLine[] {
  const { generation } = server;
  return distinctCalls(server).flatMap(({ callee, code, use }) => [
    ...describeArea(generation, { ...callee, views: [callee.view], source: use.head }),
    ...standard(generation, use.head)(
      bytes(1, startKey(code), callee.view.lengths.R),
      callee.view.rows > 0 && entry(1, askedRow(code)),
    ),
    ...describeItems(generation, callee.view.items.R, { prefix: askedRow(code) }),
  ]);
}

function userBuffer({ generation }: Server): GeneratedLine[] {
  const { entity, scope } = generation;
  const buffers = userBuffers(entity, scope);
  for (const { segment, at } of userBufferCalls(entity, scope)) {
    if (!buffers.some((buffer) => buffer.name === segment))
      cannotGenerate(generation, at, segment, `Segment ${segment} is not in the design.`);
  }
  return buffers.flatMap((buffer) => [
    ...standard(
      generation,
      { at: buffer.call.at, owner: entity.code.slice(0, 2) },
      'segment',
    )(entry(2, buffer.name)),
    ...describeItems(generation, checkedLayout(generation, buffer.segment).items, { prefix: buffer.name }),
  ]);
}

function serverBuffer({ generation, contract }: Server): GeneratedLine[] {
  const { options, scope } = generation;
  const at = options.at('SERVBUFF');
  if (!at) return [];
  const code = options.value('SERVBUFF');
  const { selected, missing } = bufferSegments(code, options.pairs('SEGMBUFF'), scope);
  for (const segment of missing)
    cannotGenerate(generation, at, segment, `Segment ${segment} of the server buffer is not in the design.`);
  const description = { code, format: '', descriptionType: '', level: '4', selected, source: { at } };
  return [
    ...describeSegments(generation, description),
    ...standard(generation, { at })(
      bytes(2, 'FILLER', contract.serverBuffer - bufferLength(selected, scope)),
    ),
  ];
}

function communicationArea(server: Server): GeneratedLine[] {
  const { generation, contract, names, views } = server;
  const { options } = generation;
  const at = options.at('LGCOMM');
  if (at && contract.declaredLength < usedLength(contract))
    cannotGenerate(
      generation,
      at,
      'LGCOMM',
      `LGCOMM is ${contract.declaredLength}, and the communication area needs ${usedLength(contract)} bytes.`,
    );
  return describeArea(generation, {
    server: contract,
    names,
    views: views.filter((view) => view.name !== NO_VIEW),
    userBuffer: userBuffer(server),
    serverBuffer: serverBuffer(server),
    withImage: options.value('LOCKMODE') === 'OPTIMIST',
  });
}

/** From the line after WORKING-STORAGE SECTION to PROCEDURE DIVISION. */
export function serverStorage(server: Server): GeneratedLine[] {
  const { generation, physical, platform, names } = server;
  const emit = standard(generation);
  const work = onlineWork(generation);
  const callTypes = distinctCalls(server).map(({ callee }) => callee.server.callType);
  const changes = platform === 'IMS' && callTypes.includes('CHNG');
  const driven = isMessageDriven(server);
  const pcbs = [...(driven ? [IO_PCB] : []), ...(changes ? [ALTERNATE_PCB] : [])];
  const using = [...(driven ? [] : [names.area]), ...pcbs, ...physical.using];
  const segments = [
    ...server.views.map(({ view }) => view),
    ...server.accesses.flatMap(({ use }) => use.segment ?? []),
  ];
  const area = communicationArea(server);
  return [
    emit(...variables(server)),
    constantsBlock(generation, 'online'),
    dateAreas(generation, generation.expansion.procedure),
    indexes(server),
    referenceList(generation, segments),
    viewStorage(server),
    physical.storage,
    callStorage(server),
    emit(...(changes ? CHANGE_STORAGE : [])),
    emit(
      driven && entry(1, MESSAGE_CODES.get, "PICTURE X(4) VALUE 'GU'"),
      driven && entry(1, MESSAGE_CODES.insert, "PICTURE X(4) VALUE 'ISRT'"),
    ),
    driven ? area : [],
    work.storage,
    emit(' LINKAGE SECTION.'),
    driven ? [] : area,
    emit(
      ...pcbs.map((pcb) => bytes(1, pcb, 12)),
      platform === 'CICS' && callTypes.includes('CALL') && bytes(1, EIB, 85),
    ),
    physical.linkage,
    work.linkage,
    physical.cursors,
    work.header.length > 0 ? work.header : emit(` PROCEDURE DIVISION USING ${using.join(' ')}.`),
  ].flat();
}
