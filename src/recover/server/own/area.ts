/** What the storage and the frame of a Server say of its type, its platform, its options and its buffers. */
import { allEntries, type DataEntry } from '../../../syntax/cobol/index.js';
import { DLI_PROGRAM, PCB_PREFIX, tableArea } from '../../../generate/names/access.js';
import { CICS_AREA, lockImage, ownNames } from '../../../generate/names/server-area.js';
import {
  CHANGE_FIELDS,
  ERROR_CODE,
  MESSAGE_CODES,
  SERVER_LABELS,
  stepLabel,
} from '../../../generate/names/server.js';
import { digits } from '../../../generate/parts.js';
import { REFERENCE_LIST } from '../../../generate/server/parts.js';
import { create, type Component } from '../../../design/model/index.js';
import {
  bufferLength,
  bufferSegments,
  interfaceOf,
  usedLength,
} from '../../../design/components/server-interface.js';
import { pictureLength } from '../../../design/data/pictures.js';
import {
  itemName,
  ofKind,
  phraseOf,
  sentTo,
  statementsUnder,
  termsIn,
  textIn,
} from '../../access/statements.js';
import type { RecoveryContext } from '../../context.js';
import { findDescriptions, recoverDescription, segmentLines } from '../../data/segments.js';
import { enterOptions } from '../../sql/options.js';
import type { CodeMap } from './blocks.js';

export function variantOf(context: RecoveryContext): string {
  const { program } = context;
  if (context.entry(CICS_AREA)) return 'X0';
  if (context.entry(MESSAGE_CODES.get) ?? context.entry(CHANGE_FIELDS.change)) return 'X1';
  if (program.files.some((file) => phraseOf(file, 'BLOCK')?.operands[0]?.kind === 'literal')) return '5';
  const calls = ofKind(statementsUnder(program.paragraphs), 'call');
  // Only under IMS is Pactables given PCBs.
  const table = calls.find(({ arguments: [first] }) => itemName(first?.value).startsWith(tableArea('')));
  if (table) return itemName(table.arguments[1]?.value).startsWith(PCB_PREFIX) ? 'X1' : '';
  return calls.some(({ program: called }) => textIn(called) === DLI_PROGRAM) ? 'X1' : '';
}

/** The version that FSERVER accepts or FSERVER-END answers with. */
function versionOf(map: CodeMap, field: string): string {
  const [answered] = sentTo(map.statements(SERVER_LABELS.end), field);
  const accepted = ofKind(map.statements(SERVER_LABELS.start), 'if')
    .flatMap(({ condition }) => termsIn(condition))
    .flatMap((term) => (term.kind === 'relation' && itemName(term.subject) === field ? term.object : []));
  return textIn(answered ?? accepted[0]);
}

function lockModeOf(context: RecoveryContext, map: CodeMap, views: readonly string[]): string {
  if (views.some((view) => context.entry(lockImage(view)))) return 'OPTIMIST';
  const { lockToken } = ownNames(context.settings);
  const locks = (view: string): boolean =>
    sentTo(map.statements(stepLabel(view, 'LOCK')), lockToken).length > 0 ||
    ofKind(map.ownStatements(stepLabel(view)), 'if').some(({ then }) =>
      sentTo(then, ERROR_CODE).map(textIn).includes('LK'),
    );
  return views.some(locks) ? 'PESSIMIST' : '';
}

/** The options that show in the area and in the frame. Those of the checks and the transfers are read with them. */
export function frameOptions(
  context: RecoveryContext,
  map: CodeMap,
  views: readonly string[],
): (string | false)[] {
  const names = ownNames(context.settings);
  const size = (option: string, table: string): string | false => {
    const occurs = context.entry(table)?.occurs ?? 1;
    return occurs > 1 && `${option}=${digits(occurs, 3)}`;
  };
  const returns = map.statements(SERVER_LABELS.leave).some(({ kind }) => kind === 'cics');
  const [version, lockMode] = [versionOf(map, names.version), lockModeOf(context, map, views)];
  return [
    size('ACCESERR', names.accessError),
    size('DATAERR', names.dataError),
    context.entry(CICS_AREA) !== undefined && !returns && 'CALLTYPE=CALL',
    context.entry(MESSAGE_CODES.get) !== undefined && 'CALLTYPE=CHNG',
    lockMode !== '' && `LOCKMODE=${lockMode}`,
    version !== '' && `NUVERS=${version}`,
    context.entry(REFERENCE_LIST) !== undefined && 'REFER=YES',
  ];
}

/** LGCOMM, which pads the area with a filler. The Views and the buffers are in the design by now. */
export function recoverAreaLength(
  context: RecoveryContext,
  component: Component,
  area: DataEntry | undefined,
): void {
  const filler = area?.children.at(-1);
  if (filler?.name !== 'FILLER') return;
  const used = usedLength(interfaceOf(component, context.generation(component).scope));
  enterOptions(component, [`LGCOMM=${digits(used + pictureLength(filler.picture), 5)}`]);
}

/** Where the server buffer starts among the buffers. Alone, its common Segment looks like a user buffer but is not aligned with the technical buffer. */
function serverBufferStart(parts: readonly DataEntry[], technical: DataEntry | undefined): number {
  const start = parts.findIndex(
    ({ name, children, tokens }, rank) =>
      name.endsWith('00') &&
      (children.some(({ level }) => level < 10) ||
        parts[rank + 1]?.name === 'FILLER' ||
        (rank === parts.length - 1 && tokens[1]?.column !== technical?.tokens[1]?.column)),
  );
  return start < 0 ? parts.length : start;
}

/** The Segments that SEGMBUFF left out show only by their length, and become one filler. */
function recoverServerBuffer(
  context: RecoveryContext,
  component: Component,
  parts: readonly DataEntry[],
): void {
  const [found] = findDescriptions(allEntries(parts.filter(({ name }) => name !== 'FILLER')));
  if (!found) return;
  const { code, recovered } = recoverDescription(context, found);
  const ends = recovered.map((segment) => segment.code.slice(2));
  const lists = ends.flatMap((_, rank) =>
    rank % 10 === 0 ? `SEGMBUFF=${ends.slice(rank, rank + 10).join('')}` : [],
  );
  enterOptions(component, [`SERVBUFF=${code}`, ...lists]);
  const filler = parts.at(-1);
  const spare = ['99', '98', 'ZZ'].find((end) => !ends.includes(end));
  if (filler?.name !== 'FILLER' || !spare) return;
  const { scope } = context.generation(component);
  const specific = bufferSegments(code, [], scope).selected.filter(({ name }) => !name.endsWith('00'));
  const format = `X(${bufferLength(specific, scope) + pictureLength(filler.picture)})`;
  const at = context.at(filler.first);
  context.builder.addSegment(code + spare, at, {
    lines: [create.segmentLine(at, { number: '010', element: 'FILLER', format, usage: 'D' })],
  });
}

/** The server buffer, and the Dialog, which holds nothing but the calls of the user buffer. */
export function recoverBuffers(
  context: RecoveryContext,
  component: Component,
  area: DataEntry | undefined,
): void {
  const { actions } = ownNames(context.settings);
  const all = area?.children ?? [];
  const parts = all.slice(
    1,
    Math.max(
      1,
      all.findIndex(({ name }) => name === actions),
    ),
  );
  const start = serverBufferStart(parts, all[0]);
  const segmentCalls = parts.slice(0, start).map(({ name, first, children }) => {
    const at = context.at(first);
    context.builder.addSegment(name, at, { lines: segmentLines(context, children) });
    return create.segmentCall(at, { segment: name, number: '00', organization: 'W' });
  });
  const { library, code, at } = component;
  if (code.length > 2)
    context.builder.design.components.push(
      create.component(at, { library, code: code.slice(0, 2), type: 'S', segmentCalls }),
    );
  recoverServerBuffer(context, component, parts.slice(start));
}
