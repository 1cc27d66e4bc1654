import { parseParameters } from '../../syntax/export/text/micropattern.js';
import {
  create,
  externalNameOf,
  groupBy,
  sortedBy,
  type Component,
  type Entity,
  type Scope,
  type Segment,
  type SegmentCall,
} from '../model/index.js';
import { segmentLayout } from '../data/layout.js';
import { resolveOptions } from '../options/options.js';
import { ERROR_SEGMENT, standardErrorSegment } from './segment-calls.js';
import { selectSegments, type SelectedSegment } from '../data/selection.js';
import { presenceLength, viewLayout, viewLength, type ViewLayout } from './views.js';

/** The fields of the technical buffer, in order: default name, picture, bytes. */
export const TECHNICAL_FIELDS = {
  operation: ['TECH-OPER', 'X', 1],
  view: ['TECH-VIEW', 'X(4)', 4],
  userService: ['TECH-SRVUSR', 'X(27)', 27],
  extractionMethod: ['TECH-EXTNAM', 'X(10)', 10],
  version: ['TECH-NUVERS', 'X(8)', 8],
  rows: ['TECH-ROWS', '9(4)', 4],
  lockToken: ['TECH-LOCK', 'X(16)', 16],
  status: ['TECH-STATUS', 'XX', 2],
  count: ['TECH-COUNT', '9(4)', 4],
  more: ['TECH-MORE', 'X', 1],
  dataErrors: ['TECH-ERRDAT', '9(3)', 3],
  accessErrors: ['TECH-ERRACC', '9(3)', 3],
} as const;

export type TechnicalField = keyof typeof TECHNICAL_FIELDS;

export const TECHNICAL_LENGTH = Object.values(TECHNICAL_FIELDS).reduce((sum, [, , bytes]) => sum + bytes, 0);

/** Name (6), row (4) and code (4). */
const ERROR_LENGTH = 14;

/** All that a caller must know of a Business Component. Lengths are in bytes. */
export interface ServerInterface {
  code: string;
  externalName: string;
  callType: string;
  userBuffer: number;
  serverBuffer: number;
  /** The most rows of any of its Views. */
  rows: number;
  /** The longest of its Views. */
  data: number;
  /** 0 without VECTPRES. */
  presence: number;
  dataErrors: number;
  accessErrors: number;
  /** LGCOMM, or 0. */
  declaredLength: number;
}

export interface CalledView extends ViewLayout {
  /** Its code in the program. */
  name: string;
  call: SegmentCall;
}

const segmentOf = (call: SegmentCall, scope: Scope): Segment | undefined =>
  scope.find('segments', call.repositorySegment || call.segment);

/** The first line of each Segment of an organization, in the order of their codes. */
function headsOf(calls: readonly SegmentCall[], organization: string): SegmentCall[] {
  const heads = groupBy(
    calls.filter((call) => call.organization === organization),
    ({ segment }) => segment,
  );
  return sortedBy([...heads.values()], ([{ segment }]) => segment).map(([first]) => first);
}

/** The name under which an error message server with no View serves its error Segment. */
export const MESSAGE_VIEW = 'EMSG';

const callsInForce = (server: Component, scope: Scope): SegmentCall[] => [
  ...server.segmentCalls,
  ...(scope.dialogOf(server)?.segmentCalls ?? []),
];

/** The lines of organization S that only declare the View of a Server call: the call has the same code. */
export function declaredViews(server: Component, scope: Scope): SegmentCall[] {
  const calls = callsInForce(server, scope);
  const called = new Set(
    calls.flatMap(({ organization, segment }) => (['X', '2'].includes(organization) ? segment : [])),
  );
  return headsOf(calls, 'S').filter(({ segment }) => called.has(segment));
}

/** The lines that name the Views that a component serves. */
export function viewCalls(server: Component, scope: Scope): SegmentCall[] {
  const calls = callsInForce(server, scope);
  const declared = declaredViews(server, scope);
  const views = headsOf(calls, 'S').filter((call) => !declared.includes(call));
  const messages = server.type === 'E' && calls.find(({ segment }) => segment === ERROR_SEGMENT);
  if (views.length > 0 || !messages) return views;
  const repositorySegment = messages.repositorySegment || ERROR_SEGMENT;
  return [create.segmentCall(messages.at, { segment: MESSAGE_VIEW, organization: 'S', repositorySegment })];
}

/** The Views that a component serves. Those that the design lacks are left out. */
export function servedViews(server: Component, scope: Scope): CalledView[] {
  return viewCalls(server, scope).flatMap((call) => {
    const view =
      segmentOf(call, scope) ?? (call.segment === MESSAGE_VIEW ? standardErrorSegment(call.at) : undefined);
    return view ? { ...viewLayout(view, scope), name: call.segment, call } : [];
  });
}

/** The lines of organization W on the Dialog, which call the user buffer. */
export function userBufferCalls(server: Component, scope: Scope): SegmentCall[] {
  return headsOf(scope.dialogOf(server)?.segmentCalls ?? [], 'W').filter(
    ({ segment }) => segment !== ERROR_SEGMENT,
  );
}

export function userBuffers(server: Component, scope: Scope): (SelectedSegment & { call: SegmentCall })[] {
  return userBufferCalls(server, scope).flatMap((call) => {
    const segment = segmentOf(call, scope);
    return segment ? { name: call.segment, segment, call } : [];
  });
}

/** The Segments of a server buffer: those whose codes end as listed, or all. The common part comes first. */
export function bufferSegments(
  dataStructure: string,
  ends: readonly string[],
  scope: Scope,
): ReturnType<typeof selectSegments> {
  if (!dataStructure) return { selected: [], missing: [] };
  const segments = [...new Set(ends)].join('');
  const plain = { format: '', descriptionType: '', level: '' };
  return selectSegments({ ...plain, code: dataStructure, dataStructure, segments }, scope);
}

/** The common part, then the longest of the Segments that redefine one another. */
export function bufferLength(selected: readonly SelectedSegment[], scope: Scope): number {
  const lengths = (common: boolean): number[] =>
    selected
      .filter(({ name }) => name.endsWith('00') === common)
      .map(({ segment }) => segmentLayout(segment, scope).length);
  return Math.max(0, ...lengths(true)) + Math.max(0, ...lengths(false));
}

const most = (values: number[]): number => Math.max(0, ...values);

export function interfaceOf(server: Component, scope: Scope): ServerInterface {
  const options = resolveOptions(server, scope);
  const views = servedViews(server, scope);
  return {
    code: server.code,
    externalName: externalNameOf(server),
    callType: options.value('CALLTYPE'),
    userBuffer: userBuffers(server, scope).reduce(
      (sum, { segment }) => sum + segmentLayout(segment, scope).length,
      0,
    ),
    // Whatever SEGMBUFF selects, the buffer keeps one length in all the components that share it.
    serverBuffer: bufferLength(bufferSegments(options.value('SERVBUFF'), [], scope).selected, scope),
    rows: most(views.map(({ rows }) => rows)),
    data: most(views.map((view) => viewLength(view, options.value('LOCKMODE') === 'OPTIMIST'))),
    presence: options.on('VECTPRES') ? most(views.map(presenceLength)) : 0,
    dataErrors: Math.max(1, options.number('DATAERR')),
    accessErrors: Math.max(1, options.number('ACCESERR')),
    declaredLength: options.number('LGCOMM'),
  };
}

/** The bytes that the parts of the area take, before LGCOMM pads it. */
export function usedLength(server: ServerInterface): number {
  const { userBuffer, serverBuffer, rows, data, presence, dataErrors, accessErrors } = server;
  const errors = ERROR_LENGTH * (dataErrors + accessErrors);
  return TECHNICAL_LENGTH + userBuffer + serverBuffer + rows + 2 + data + presence + errors;
}

export function areaLength(server: ServerInterface): number {
  return Math.max(usedLength(server), server.declaredLength);
}

const NOTE_KEYWORD = 'SERVER';

/** The keyword of each number in an interface note, line by line. */
const NOTE_NUMBERS = [
  { USER: 'userBuffer', BUFFER: 'serverBuffer', LENGTH: 'declaredLength' },
  { ROWS: 'rows', DATA: 'data', PRESENCE: 'presence' },
  { DATAERR: 'dataErrors', ACCESERR: 'accessErrors' },
] as const;

/**
 * An interface as text. A caller's COBOL holds it in comments, and its recovered design in -GG lines, which
 * stand in for the component when the design lacks it.
 */
export function interfaceNote(server: ServerInterface): string[] {
  return [
    `NAME=${server.externalName} CALLTYPE=${server.callType}`,
    ...NOTE_NUMBERS.map((line) =>
      Object.entries(line)
        .map(([keyword, field]) => `${keyword}=${server[field]}`)
        .join(' '),
    ),
  ].map((text) => `${NOTE_KEYWORD} ${server.code} ${text}`);
}

/** The component that a line of an interface note is about, and what it says. */
export function readInterfaceNote(text: string): { code: string; named: Record<string, string> } | undefined {
  const parsed = text.startsWith(`${NOTE_KEYWORD} `) ? parseParameters(text) : undefined;
  const [, code, extra] = parsed?.operands ?? [];
  return parsed && code && !extra && Object.keys(parsed.named).length > 0
    ? { code, named: parsed.named }
    : undefined;
}

function notedInterface(name: string, caller: Entity): ServerInterface | undefined {
  const notes = caller.general.flatMap(({ kind, text }) => (kind === 'G' && readInterfaceNote(text)) || []);
  const code = notes.find((note) => note.code === name || note.named['NAME'] === name)?.code;
  if (!code) return undefined;
  const named = Object.fromEntries(
    notes.flatMap((note) => (note.code === code ? Object.entries(note.named) : [])),
  );
  const numbers = NOTE_NUMBERS.flatMap((line) => Object.entries(line)).map(([keyword, field]) => [
    field,
    Number(named[keyword]) || 0,
  ]);
  const known = { code, externalName: named['NAME'] ?? code, callType: named['CALLTYPE'] ?? 'CALL' };
  return { ...Object.fromEntries(numbers), ...known } as ServerInterface;
}

const externalNames = new WeakMap<object, Map<string, Component[]>>();

/** The Server of that code, or else of that external name. */
export function findServer(name: string, scope: Scope): Component | undefined {
  const { design } = scope.repository;
  if (name === '') return undefined;
  const found = scope.find('components', name);
  if (found) return found;
  if (!externalNames.has(design))
    externalNames.set(
      design,
      groupBy(design.components, ({ externalName }) => externalName),
    );
  return externalNames.get(design)?.get(name)?.[0];
}

/** The interface of the component that a program calls: from the design, or else from the caller's own note. */
export function calledInterface(name: string, caller: Entity, scope: Scope): ServerInterface | undefined {
  const server = findServer(name, scope);
  return server ? interfaceOf(server, scope.repository.scope(server.library)) : notedInterface(name, caller);
}
