import { allEntries, type DataEntry } from '../../syntax/cobol/index.js';
import { internalName } from '../../generate/screen/extended-view.js';
import { BOUNDARY_SERVERS } from '../../generate/screen/server-calls.js';
import { callerNames, categoryGroup, presenceFlag } from '../../generate/server/area.js';
import type { Component, SegmentLine } from '../../design/model/index.js';
import { byteLength } from '../../design/data/pictures.js';
import {
  interfaceNote,
  readInterfaceNote,
  usedLength,
  type ServerInterface,
} from '../../design/components/server-interface.js';
import type { RecoveryContext } from '../context.js';
import { segmentLines } from '../data/segments.js';
import { addNotes, generatedStatements, invocationIn, movesIn } from '../online/reading.js';
import { enterOptions } from '../sql/options.js';
import { SKELETON } from '../tags.js';

/** What a -CS line needs of a Server call. */
export interface FoundCall {
  externalName: string;
  repositorySegment: string;
}

/** The comments before an area, which give the component's code and its LGCOMM. */
function noteBefore(context: RecoveryContext, area: DataEntry): { code: string; length: number } | undefined {
  let found: { code: string; length: number } | undefined;
  for (let index = area.first - 1; context.text(index).startsWith('*'); index--) {
    const note = readInterfaceNote(context.text(index).slice(1));
    if (!note) break;
    context.owners[index] = SKELETON;
    found = { code: note.code, length: Number(note.named['LENGTH']) || (found?.length ?? 0) };
  }
  return found;
}

/** The interface of a component, from the sizes of the area that calls it. */
function interfaceAt(context: RecoveryContext, code: string, area: DataEntry): ServerInterface {
  const names = callerNames(code);
  const size = (name: string): number => byteLength(context.entry(name)?.picture ?? '', '');
  const count = (name: string): number => context.entry(name)?.occurs ?? 0;
  const { externalName = '', callType = 'CALL' } =
    invocationIn(generatedStatements(context, `F81-${code}`)) ?? {};
  const note = noteBefore(context, area);
  const server = {
    code: note?.code ?? externalName,
    externalName,
    callType,
    userBuffer: size(names.userBuffer),
    serverBuffer: size(names.serverBuffer),
    rows: count(names.rowAction),
    data: size(names.data),
    presence: size(names.presence),
    dataErrors: count(names.dataError),
    accessErrors: count(names.accessError),
    declaredLength: note?.length ?? 0,
  };
  const padding = area.children.find(({ name }) => name === 'FILLER');
  return padding
    ? { ...server, declaredLength: usedLength(server) + byteLength(padding.picture, '') }
    : server;
}

/** A View repeats its one group of type R, or else all that follows its extraction parameters. */
function viewLines(context: RecoveryContext, name: string): SegmentLine[] {
  const members = (group: string): DataEntry[] | undefined =>
    context.entry(categoryGroup(name, group))?.children;
  const structure = members('R-TABLE');
  const [top, rows, bottom] = [members('A') ?? [], structure ?? members('R') ?? [], members('Z') ?? []];
  const lines = segmentLines(context, [...top, ...rows, ...bottom]);
  const mark = (entry: DataEntry | undefined, fields: Partial<SegmentLine>): unknown =>
    entry && Object.assign(lines.find(({ at }) => at.line === context.at(entry.first).line) ?? {}, fields);
  const structured = structure ?? (rows.length > 1 && rows.slice(1).every(({ redefines }) => redefines));
  if (structured) mark(rows[0], { key: 'R', occurs: 0 });
  const vector = context.entry(`CH-${name}`);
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
    const code = /^C-(\w{4})-/.exec(area.name)?.[1];
    return code && area.name === callerNames(code).area ? { code, area } : [];
  });
  for (const { code, area } of areas) {
    const [names, at] = [callerNames(code), context.at(area.first)];
    const server = interfaceAt(context, code, area);
    const sent = (name: string): string =>
      movesIn(context, `F81-${code}`).find(({ to, isLiteral }) => to === name && isLiteral)?.value ?? '';
    const boundary = Object.entries(BOUNDARY_SERVERS).find(([, name]) => name === code)?.[0];
    const extended = context.entry(`${code}-EXTENDED`) !== undefined;
    addNotes(screen, interfaceNote(server), at);
    enterOptions(screen, [
      sent(names.version) && `NUVERS=${sent(names.version)}`,
      extended && 'FORMAT=EXTENDED',
      boundary !== undefined && `${boundary}=${server.code}`,
    ]);
    if (boundary) continue;
    const [view, described] = [sent(names.view) || code, extended ? internalName(code) : code];
    const occurs = context.entry(categoryGroup(described, 'R'))?.occurs ?? 0;
    context.builder.addSegment(view, at, { occurs, lines: viewLines(context, described) }, 'V');
    calls.set(code, { externalName: server.code, repositorySegment: view === code ? '' : view });
    tracksPresence ||= movesIn(context, `F81-${code}-CL`).some(({ to }) => to === names.presence);
  }
  return { calls, tracksPresence, isClient: areas.length > 0 };
}
