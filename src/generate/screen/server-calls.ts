import {
  calledInterface,
  interfaceNote,
  usedLength,
  type ServerInterface,
} from '../../design/components/server-interface.js';
import { CATEGORY_LETTERS, flaggedFields } from '../../design/components/views.js';
import type { Component, Position } from '../../design/model/index.js';
import { cannotGenerate, standard } from '../emit.js';
import {
  BOUNDARY_SERVERS,
  ERROR_CODE,
  ERROR_NAME,
  ERROR_ROW,
  callLabel,
  clearingLabel,
  ownPresence,
  viewRow,
  type Boundary,
} from '../names/screen.js';
import { ABSENT, PRESENT, callerNames, presenceFlag, type AreaNames } from '../names/server-area.js';
import { callServer, callTypeIn, leftCallFields } from '../online/calls.js';
import { automatic, type Code, type Section } from '../online/functions.js';
import { picture } from '../online/platform.js';
import { describeArea, entry, type AreaDescription } from '../server/area.js';
import type { GeneratedLine, Generation } from '../types.js';
import { STACK_ERROR } from './errors.js';
import { convertView, describeExtendedView } from './extended-view.js';
import type { ScreenPlan, ServerCall } from './plan.js';
import { areaView, performCall } from './views.js';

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

function describeOwnPresence(generation: Generation, call: ServerCall): GeneratedLine[] {
  const view = areaView(call);
  const groups = CATEGORY_LETTERS.flatMap((category) => {
    const fields = flaggedFields(view).filter((field) => field.category === category);
    const flags = fields.map(({ item }) => picture(presenceFlag(view.name, item.name), 'X', 10));
    return flags.length > 0
      ? [entry(5, 'FILLER', category === 'R' ? `OCCURS ${view.rows}` : ''), ...flags]
      : [];
  });
  return standard(generation, view.call)(entry(1, ownPresence(call.view.name)), ...groups);
}

/** The comments say only what the code shows, so that a recovered design gives them back. */
function describeNotedArea(generation: Generation, area: AreaDescription): GeneratedLine[] {
  const { server } = area;
  const padded = server.declaredLength > usedLength(server);
  const shown = {
    ...server,
    code: server.externalName,
    callType: callTypeIn(generation, server.callType),
    declaredLength: padded ? server.declaredLength : 0,
  };
  return [
    ...standard(generation, area.source)(...interfaceNote(shown).map((text) => `*${text}`)),
    ...describeArea(generation, area),
  ];
}

export function leftCallVariables(plan: ScreenPlan): string[] {
  const called = [...plan.calls.values(), ...boundaryServers(plan)];
  return leftCallFields(
    plan.generation,
    called.map(({ server }) => server.callType),
  );
}

export function callStorage(plan: ScreenPlan): GeneratedLine[] {
  const { generation } = plan;
  const counter = (name: string): string => entry(1, name, 'PICTURE S9(4) COMPUTATIONAL');
  const areas = [
    ...[...plan.calls].flatMap(([code, call]) => [
      ...standard(generation, call.view.call)(counter(viewRow(code))),
      ...describeNotedArea(generation, {
        server: call.server,
        names: call.names,
        views: [areaView(call)],
        source: call.view.call,
      }),
      ...(call.presence === 'own' ? describeOwnPresence(generation, call) : []),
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
   MOVE ${name}-NAME (CALL-INDEX-0) TO ${ERROR_NAME}
   MOVE ${name}-CODE (CALL-INDEX-0) TO ${ERROR_CODE}
   COMPUTE ${ERROR_ROW} = ${base}
      + ${name}-ROW (CALL-INDEX-0)
   ${STACK_ERROR}
END-PERFORM.`;
  return [
    `IF ${names.status} = '00' GO TO ${label}-FN.`,
    table(names.dataError, names.dataErrors),
    table(names.accessError, names.accessErrors),
    `IF ${names.dataErrors} + ${names.accessErrors} = ZERO
   MOVE '${code}' TO ${ERROR_NAME} MOVE ${names.status} TO ${ERROR_CODE}
   ${STACK_ERROR}.`,
  ];
}

function invocation(plan: ScreenPlan, server: ServerInterface, names: AreaNames, at: Position): Code {
  const version = plan.generation.options.value('NUVERS');
  return [
    `MOVE ${version ? `'${version}'` : 'SESSI'} TO ${names.version}`,
    `MOVE SPACE TO ${names.status}`,
    `MOVE ZERO TO ${names.count} ${names.dataErrors}\n   ${names.accessErrors}`,
    `${callServer(plan.generation, server, names.area, at).join('\n')}.`,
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
          callLabel(code).slice(1),
          `CALL OF SERVER ${server.externalName}`,
          [
            `MOVE '${view.view.code}' TO ${names.view}.`,
            extended && convertView(view, code, internal),
            invocation(plan, server, names, view.call.at),
            // A component with no vector answers with every field.
            call.presence === 'own' &&
              `IF ${names.count} > ZERO\n   MOVE ALL '${PRESENT}' TO ${ownPresence(code)}.`,
            extended && convertView(view, internal, code),
            answerErrors(callLabel(code), code, names, `FUNCTION MAX (ICATR - ${viewRow(code)} 0)`),
          ],
          view.call,
        ),
        automatic(
          generation,
          clearingLabel(code).slice(1),
          `CLEARING OF VIEW ${code}`,
          [
            `MOVE SPACE TO ${names.area}`,
            view.fields.length > 0 && `INITIALIZE ${code}`,
            `MOVE ZERO TO ${viewRow(code)} ${names.count}`,
            call.presence &&
              `MOVE ALL '${ABSENT}' TO ${call.presence === 'own' ? ownPresence(code) : names.presence}`,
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
        invocation(plan, server, names, at),
        answerErrors(callLabel(code), code, names, '0'),
      ];
      return automatic(generation, callLabel(code).slice(1), `CALL OF SERVER ${server.externalName}`, body, {
        at,
      });
    }),
  ];
}
