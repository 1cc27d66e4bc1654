import { resolveSegmentCalls } from '../../design/components/segment-calls.js';
import { areaLength, findServer, type ServerInterface } from '../../design/components/server-interface.js';
import type { Position } from '../../design/model/index.js';
import { resolveOptions } from '../../design/options/options.js';
import { notGenerated } from '../emit.js';
import { DLI_PROGRAM } from '../names/access.js';
import { ALTERNATE_PCB, CHANGE_FIELDS } from '../names/server.js';
import type { Generation } from '../types.js';

const { change, insert, destination } = CHANGE_FIELDS;

/** The names that a caller under IMS declares for CALLTYPE=CHNG: two function codes and the destination. */
export const CHANGE_STORAGE = [
  ` 01  ${change}               PICTURE X(4) VALUE 'CHNG'.`,
  ` 01  ${insert}                 PICTURE X(4) VALUE 'ISRT'.`,
  ` 01  ${destination}            PICTURE X(8).`,
];

/** Why repac writes no call of that type from that platform; undefined when it does write one. */
export function missingCall(
  name: string,
  platform: string | undefined,
  callType: string,
): string | undefined {
  const written = callType === 'CALL' || callType === { CICS: 'LINK', IMS: 'CHNG' }[platform ?? ''];
  if (written && platform !== 'TUXEDO') return undefined;
  const how = platform === 'TUXEDO' ? 'TPCALL' : `a call of type ${callType}`;
  return `${name} is reached by ${how}, which repac does not write under ${platform ?? 'this variant'}. The call is left out, and fails when it is asked for. Write it in specific code.`;
}

/** A Server with DL/1 Segments takes its PCBs as parameters. Their order is that of a PSB, which no design holds. */
export function reportMissingPcbs(generation: Generation, { code }: ServerInterface, at: Position): void {
  const callee = findServer(code, generation.scope);
  if (!callee) return;
  const scope = generation.scope.repository.scope(callee.library);
  const stored = resolveSegmentCalls(callee, scope).find(
    ({ storage, limitation }) => storage === 'hierarchical' && limitation !== 'P',
  );
  if (!stored || resolveOptions(callee, scope).on('HLPI')) return;
  const message = `${code} needs the PCB of DL/1 Segment ${stored.code}, and repac's call from ${generation.entity.code} passes none. Write the call in specific code.`;
  notGenerated(generation, at, code, message);
}

/**
 * The statements that call a component with an area, with no final period. They are skeleton text, for `standard`.
 * `callType` lets a monitor apply its CALLSPG. A call that `missingCall` refuses becomes CONTINUE.
 */
export function invokeServer(
  server: ServerInterface,
  area: string,
  platform: string | undefined,
  callType: string = server.callType,
  eib = 'DFHEIBLK',
): string[] {
  if (missingCall(server.code, platform, callType)) return ['     CONTINUE'];
  const name = `'${server.externalName}'`;
  if (callType === 'LINK') {
    return [
      `     EXEC CICS LINK PROGRAM (${name})`,
      `          COMMAREA (${area}) LENGTH (${areaLength(server)})`,
      '     END-EXEC',
    ];
  }
  if (callType === 'CHNG') {
    return [
      `     MOVE ${name} TO ${destination}`,
      `     CALL '${DLI_PROGRAM}' USING ${change} ${ALTERNATE_PCB}`,
      `          ${destination}`,
      `     CALL '${DLI_PROGRAM}' USING ${insert} ${ALTERNATE_PCB}`,
      `          ${area}`,
    ];
  }
  return [`     CALL ${name} USING ${platform === 'CICS' ? `${eib} ` : ''}${area}`];
}
