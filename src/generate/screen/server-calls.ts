import { sortedBy, type Component } from '../../design/model/index.js';
import type { LayoutItem } from '../../design/data/layout.js';
import type { SegmentUse } from '../../design/components/segment-calls.js';
import {
  calledInterface,
  interfaceNote,
  type CalledView,
  type ServerInterface,
} from '../../design/components/server-interface.js';
import {
  CATEGORY_LETTERS,
  flaggedFields,
  presenceLength,
  viewLayout,
  type CategoryLetter,
} from '../../design/components/views.js';
import { cannotGenerate, standard } from '../emit.js';
import { automatic, type Code, type Section } from '../online/functions.js';
import { callServer } from '../online/platform.js';
import {
  ABSENT,
  callerNames,
  describeArea,
  entry,
  presenceFlag,
  type AreaDescription,
  type AreaNames,
} from '../server/area.js';
import type { GeneratedLine, Generation } from '../types.js';
import { STACK_ERROR } from './errors.js';
import { convertView, describeExtendedView, internalName } from './extended-view.js';
import type { ScreenPlan } from './plan.js';

/** The call of one Logical View of a Business Component. */
export interface ServerCall {
  server: ServerInterface;
  view: CalledView;
  names: AreaNames;
  /** Under FORMAT=EXTENDED the client works on a copy of the View, converted before and after each call. */
  extended: boolean;
  /** Under INICHECK, when the component has a presence vector. */
  tracksPresence: boolean;
}

/** An item of a View, as the client names it. */
export interface ViewItem {
  name: string;
  item: LayoutItem;
  category: CategoryLetter;
  /** Its flag in the presence vector, when the client keeps it. */
  flag: string | undefined;
}

/** The option that names each server without a View, and the code under which the client calls it. */
export const BOUNDARY_SERVERS = { INITSERV: 'INIT', TERMSERV: 'TERM' } as const;
export type Boundary = keyof typeof BOUNDARY_SERVERS;

/** The row of the View that goes with the row of the Screen. */
export const rowName = (code: string): string => `C-${code}-ROW`;
export const performCall = (code: string): string => `PERFORM F81-${code} THRU F81-${code}-FN`;
export const performClear = (code: string): string => `PERFORM F81-${code}-CL THRU F81-${code}-CL-FN`;

export function resolveCalls(
  generation: Generation<Component>,
  uses: readonly SegmentUse[],
): Map<string, ServerCall> {
  const { entity, scope, options } = generation;
  const calls = new Map<string, ServerCall>();
  for (const { code, head, segment, storage } of sortedBy(uses, (use) => use.code)) {
    if (storage !== 'call' || calls.has(code)) continue;
    const server = calledInterface(head.externalName, entity, scope);
    if (!segment)
      cannotGenerate(
        generation,
        head.at,
        code,
        `Logical View ${head.repositorySegment || code} is not in the design.`,
      );
    else if (!server)
      cannotGenerate(
        generation,
        head.at,
        code,
        `Server ${head.externalName || '(none)'} is not in the design, so the area that calls it is unknown.`,
      );
    else {
      const view = { ...viewLayout(segment, scope), name: code, call: head };
      const tracksPresence = options.on('INICHECK') && server.presence > 0 && presenceLength(view) > 0;
      calls.set(code, {
        server,
        view,
        names: callerNames(code),
        extended: options.value('FORMAT') === 'EXTENDED',
        tracksPresence,
      });
    }
  }
  return calls;
}

const areaView = ({ view, extended }: ServerCall): CalledView =>
  extended ? { ...view, name: internalName(view.name) } : view;

/** Finds an item that needs no subscript of its own, in the row in hand or in the start key of a selection. */
export function viewItem(
  plan: ScreenPlan,
  { code }: { code: string },
  element: string,
  place: 'row' | 'start',
): ViewItem | undefined {
  const call = plan.calls.get(code);
  if (!call) return undefined;
  const search = (items: readonly LayoutItem[]): LayoutItem[] =>
    items.flatMap((item) =>
      item.line.occurs > 0 ? [] : item.name === element ? item : search(item.children),
    );
  for (const category of CATEGORY_LETTERS) {
    const [item] = search(call.view.items[category]);
    if (!item) continue;
    const row = category === 'R' ? ` (${rowName(code)})` : '';
    const flagged = call.tracksPresence && flaggedFields(call.view).some((field) => field.item === item);
    const flag = flagged ? presenceFlag(areaView(call).name, element) + row : undefined;
    return {
      name: place === 'start' ? `1-${code}-${element}` : `${code}-${element}${row}`,
      item,
      category,
      flag,
    };
  }
  return undefined;
}

function boundaryServers({
  generation,
}: ScreenPlan): { code: string; server: ServerInterface; at: Component['at'] }[] {
  const { options, entity, scope } = generation;
  return Object.entries(BOUNDARY_SERVERS).flatMap(([option, code]) => {
    const [name, at] = [options.value(option as Boundary), options.at(option as Boundary)];
    if (!name || !at) return [];
    const server = calledInterface(name, entity, scope);
    if (!server)
      cannotGenerate(
        generation,
        at,
        name,
        `Server ${name} is not in the design, so the area that calls it is unknown.`,
      );
    return server ? { code, server, at } : [];
  });
}

/** Calls the initialization or the termination server, if there is one. */
export function callBoundary(plan: ScreenPlan, option: Boundary): Code {
  const code = BOUNDARY_SERVERS[option];
  return boundaryServers(plan).some((called) => called.code === code) && performCall(code);
}

function describeNotedArea(generation: Generation, area: AreaDescription): GeneratedLine[] {
  return [
    ...standard(generation, area.source)(...interfaceNote(area.server).map((text) => `*${text}`)),
    ...describeArea(generation, area),
  ];
}

export function callStorage(plan: ScreenPlan): GeneratedLine[] {
  const { generation } = plan;
  const counter = (name: string): string => entry(1, name, 'PICTURE S9(4) COMPUTATIONAL');
  const areas = [
    ...[...plan.calls].flatMap(([code, call]) => [
      ...standard(generation, call.view.call)(counter(rowName(code))),
      ...describeNotedArea(generation, {
        server: call.server,
        names: call.names,
        views: [areaView(call)],
        source: call.view.call,
      }),
      ...(call.extended ? describeExtendedView(generation, call.view) : []),
    ]),
    ...boundaryServers(plan).flatMap(({ code, server, at }) =>
      describeNotedArea(generation, { server, names: callerNames(code), views: [], source: { at } }),
    ),
  ];
  return areas.length === 0
    ? []
    : [...standard(generation)(...[0, 1, 2, 3].map((depth) => counter(`CALL-INDEX-${depth}`))), ...areas];
}

/** Stacks the errors of an answer. `base` is the row of the Screen that comes before the first row sent. */
function answerErrors(label: string, code: string, names: AreaNames, base: string): Code {
  const table = (name: string, count: string): string => `PERFORM VARYING CALL-INDEX-0 FROM 1 BY 1
   UNTIL CALL-INDEX-0 > ${count}
   MOVE ${name}-NAME (CALL-INDEX-0) TO XEMNA
   MOVE ${name}-CODE (CALL-INDEX-0) TO XEMCO
   COMPUTE XEMRO = ${base}
      + ${name}-ROW (CALL-INDEX-0)
   ${STACK_ERROR}
END-PERFORM.`;
  return [
    `IF ${names.status} = '00' GO TO ${label}-FN.`,
    table(names.dataError, names.dataErrors),
    table(names.accessError, names.accessErrors),
    `IF ${names.dataErrors} + ${names.accessErrors} = ZERO
   MOVE '${code}' TO XEMNA MOVE ${names.status} TO XEMCO
   ${STACK_ERROR}.`,
  ];
}

function invocation(plan: ScreenPlan, server: ServerInterface, names: AreaNames): Code {
  const version = plan.generation.options.value('NUVERS');
  return [
    `MOVE ${version ? `'${version}'` : 'SESSI'} TO ${names.version}`,
    `MOVE SPACE TO ${names.status}`,
    `MOVE ZERO TO ${names.count} ${names.dataErrors}\n   ${names.accessErrors}`,
    `${callServer(plan.host, server, names.area).join('\n')}.`,
    // A message that is switched to another transaction brings no answer back.
    plan.host === 'IMS' && server.callType === 'CHNG' && `MOVE '00' TO ${names.status}.`,
  ];
}

/** For each Server, the subfunction that calls it, and for each View the one that clears its area. */
export function callRoutines(plan: ScreenPlan): Section[] {
  const { generation } = plan;
  return [
    ...[...plan.calls].flatMap(([code, call]) => {
      const { server, names, view, extended } = call;
      const internal = areaView(call).name;
      return [
        automatic(
          generation,
          `81-${code}`,
          `CALL OF SERVER ${server.code}`,
          [
            `MOVE '${view.view.code}' TO ${names.view}.`,
            extended && convertView(view, code, internal),
            invocation(plan, server, names),
            extended && convertView(view, internal, code),
            answerErrors(`F81-${code}`, code, names, `FUNCTION MAX (ICATR - ${rowName(code)} 0)`),
          ],
          view.call,
        ),
        automatic(
          generation,
          `81-${code}-CL`,
          `CLEARING OF VIEW ${code}`,
          [
            `MOVE SPACE TO ${names.area}`,
            view.fields.length > 0 && `INITIALIZE ${code}`,
            `MOVE ZERO TO ${rowName(code)} ${names.count}`,
            call.tracksPresence && `MOVE ALL '${ABSENT}' TO ${names.presence}`,
          ],
          view.call,
        ),
      ];
    }),
    ...boundaryServers(plan).map(({ code, server, at }) => {
      const names = callerNames(code);
      const body = [
        `MOVE SPACE TO ${names.area}`,
        `MOVE 'U' TO ${names.operation}`,
        invocation(plan, server, names),
        answerErrors(`F81-${code}`, code, names, '0'),
      ];
      return automatic(generation, `81-${code}`, `CALL OF SERVER ${server.code}`, body, { at });
    }),
  ];
}
