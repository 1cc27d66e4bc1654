import { interfaceNote, usedLength, type ServerInterface } from '../../design/components/server-interface.js';
import type { Component, SegmentLine } from '../../design/model/index.js';
import {
  BOUNDARY_SERVERS,
  callLabel,
  clearingLabel,
  extendedRecord,
  internalName,
  ownPresence,
} from '../../generate/names/screen.js';
import {
  callerNames,
  categoryGroup as viewGroup,
  presenceFlag,
  presenceGroup,
} from '../../generate/names/server-area.js';
import { allEntries, type DataEntry } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import { segmentLines } from '../data/segments.js';
import { addNotes, sizeOf } from '../online/declarations.js';
import { generatedStatements, invocationIn, movesIn } from '../online/statements.js';
import { enterOptions } from '../sql/options.js';

/** What a -CS line needs of a Server call. */
export interface FoundCall {
  externalName: string;
  repositorySegment: string;
}

/** The interface of a component, from the sizes of the area that calls it. The code shows only its external name. */
function interfaceAt(context: RecoveryContext, code: string, area: DataEntry): ServerInterface {
  const names = callerNames(code);
  const size = (name: string): number => sizeOf(context.entry(name));
  const count = (name: string): number => context.entry(name)?.occurs ?? 0;
  const { externalName = '', callType = 'CALL' } =
    invocationIn(generatedStatements(context, callLabel(code))) ?? {};
  const server = {
    code: externalName,
    externalName,
    callType,
    userBuffer: size(names.userBuffer),
    serverBuffer: size(names.serverBuffer),
    rows: count(names.rowAction),
    data: size(names.data),
    presence: size(names.presence),
    dataErrors: count(names.dataError),
    accessErrors: count(names.accessError),
    declaredLength: 0,
  };
  const padding = area.children.find(({ name }) => name === 'FILLER');
  return padding ? { ...server, declaredLength: usedLength(server) + sizeOf(padding) } : server;
}

/** A View repeats its one group of type R, or else all that follows its extraction parameters. */
function viewLines(context: RecoveryContext, code: string, name: string): SegmentLine[] {
  const members = (group: string): DataEntry[] | undefined => context.entry(viewGroup(name, group))?.children;
  const structure = members('R-TABLE');
  const [top, rows, bottom] = [members('A') ?? [], structure ?? members('R') ?? [], members('Z') ?? []];
  const lines = segmentLines(context, [...top, ...rows, ...bottom]);
  const mark = (entry: DataEntry | undefined, fields: Partial<SegmentLine>): unknown =>
    entry && Object.assign(lines.find(({ at }) => at.line === context.at(entry.first).line) ?? {}, fields);
  const structured = structure ?? (rows.length > 1 && rows.slice(1).every(({ redefines }) => redefines));
  if (structured) mark(rows[0], { key: 'R', occurs: 0 });
  const vector = context.entry(presenceGroup(name)) ?? context.entry(ownPresence(code));
  for (const entry of allEntries(top)) {
    const flagged = context.entry(presenceFlag(name, entry.name.slice(name.length + 1)));
    const unflagged = vector && entry.picture && !entry.redefines && entry.name !== 'FILLER' && !flagged;
    if (unflagged || (rows.length > 0 && !structured && top.includes(entry))) mark(entry, { key: 'E' });
  }
  return lines;
}

/** The Server calls of a client, by the code of their View. The Views, the interface notes and the options go into the design. */
export function recoverCalls(
  context: RecoveryContext,
  screen: Component,
): { calls: Map<string, FoundCall>; tracksPresence: boolean; isClient: boolean } {
  const calls = new Map<string, FoundCall>();
  let tracksPresence = false;
  const areas = context.program.entries.flatMap((area) => {
    const [, code = ''] = area.name.split('-');
    return code.length === 4 && area.name === callerNames(code).area ? { code, area } : [];
  });
  for (const { code, area } of areas) {
    const [names, at] = [callerNames(code), context.at(area.first)];
    const server = interfaceAt(context, code, area);
    const sent = (name: string): string =>
      movesIn(context, callLabel(code)).find(({ to, isLiteral }) => to === name && isLiteral)?.value ?? '';
    const boundary = Object.entries(BOUNDARY_SERVERS).find(([, name]) => name === code)?.[0];
    const extended = context.entry(extendedRecord(code)) !== undefined;
    addNotes(screen, interfaceNote(server), at);
    enterOptions(screen, [
      sent(names.version) && `NUVERS=${sent(names.version)}`,
      extended && 'FORMAT=EXTENDED',
      boundary !== undefined && `${boundary}=${server.code}`,
    ]);
    if (boundary) continue;
    const [view, described] = [sent(names.view) || code, extended ? internalName(code) : code];
    const occurs = context.entry(viewGroup(described, 'R'))?.occurs ?? 0;
    context.builder.addSegment(view, at, { occurs, lines: viewLines(context, code, described) }, 'V');
    calls.set(code, { externalName: server.code, repositorySegment: view === code ? '' : view });
    tracksPresence ||= movesIn(context, clearingLabel(code)).some(
      ({ to }) => to === names.presence || to === ownPresence(code),
    );
  }
  return { calls, tracksPresence, isClient: areas.length > 0 };
}
