import { areaLength, type ServerInterface } from '../../design/components/server-interface.js';

/** The names that a caller under IMS declares for CALLTYPE=CHNG: two function codes, the PCB and the destination. */
export const CHANGE_STORAGE = [
  " 01  CHNG-FUNCTION               PICTURE X(4) VALUE 'CHNG'.",
  " 01  CHNG-INSERT                 PICTURE X(4) VALUE 'ISRT'.",
  ' 01  CHNG-DESTINATION            PICTURE X(8).',
];
export const ALTERNATE_PCB = 'S-ALTPCB';

/**
 * The statements that call a component with an area, with no final period. They are skeleton text, for `standard`.
 * `callType` lets a monitor apply its CALLSPG.
 */
export function invokeServer(
  server: ServerInterface,
  area: string,
  platform: string | undefined,
  callType: string = server.callType,
  eib = 'DFHEIBLK',
): string[] {
  const name = `'${server.externalName}'`;
  if (platform === 'CICS' && callType === 'LINK') {
    return [
      `     EXEC CICS LINK PROGRAM (${name})`,
      `          COMMAREA (${area}) LENGTH (${areaLength(server)})`,
      '     END-EXEC',
    ];
  }
  if (platform === 'IMS' && callType === 'CHNG') {
    return [
      `     MOVE ${name} TO CHNG-DESTINATION`,
      `     CALL 'CBLTDLI' USING CHNG-FUNCTION ${ALTERNATE_PCB}`,
      '          CHNG-DESTINATION',
      `     CALL 'CBLTDLI' USING CHNG-INSERT ${ALTERNATE_PCB}`,
      `          ${area}`,
    ];
  }
  return [`     CALL ${name} USING ${platform === 'CICS' ? `${eib} ` : ''}${area}`];
}
