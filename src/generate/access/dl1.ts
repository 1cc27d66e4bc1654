import { ancestorsOf, type SegmentUse } from '../../design/components/segment-calls.js';
import { recordHead } from '../data/segments.js';
import type { Generation } from '../types.js';
import { entryLike, type Area } from './area.js';
import { accessEmitter, controlBreaks, failureParagraph, keyField, type Driver } from './driver.js';
import { useFor } from './stored.js';

const STATUS = 'ACCESS-DLI';
const FUNCTION = 'ACCESS-FUNCTION';

function pcbCode({ head, code }: SegmentUse): string {
  return head.externalName || code.slice(0, 2);
}

function pcbName(use: SegmentUse): string {
  return `PCB-${pcbCode(use)}`;
}

function pcbMask(name: string): string[] {
  return [
    ` 01  ${name}.`,
    `     05  ${name}-DBD PICTURE X(8).`,
    `     05  ${name}-LEVEL PICTURE XX.`,
    `     05  ${name}-STATUS PICTURE XX.`,
    '     05  FILLER PICTURE X(24).',
  ];
}

/**
 * A DL/1 Segment. Its parents are its previous Segments on the same PCB. A list asks each time for the first Segment
 * after the last key, so that accesses to other Segments on the PCB cannot move it.
 */
export function dl1Driver(
  generation: Generation,
  area: Area,
  all: readonly SegmentUse[],
  firstOnPcb: boolean,
): Driver {
  const [stored] = area.members;
  const { code, segment, uses } = stored;
  const [use] = uses;
  const pcb = pcbName(use);
  const key = keyField(generation, area, use);
  const block = generation.scope.find('blocks', pcbCode(use));
  const name = block?.lines.find((line) => line.segment === segment.code)?.externalName || segment.code;
  const emit = accessEmitter(generation, use);
  const breaks = controlBreaks(area, stored);
  const argument = (prefix: string): string[] => [
    `${recordHead(1, `${prefix}-${code}-SSA`)}.`,
    `      10  FILLER PICTURE X(9) VALUE '${name.slice(0, 8).padEnd(8)}('.`,
    `      10  FILLER PICTURE X(8) VALUE '${key?.item.line.column.slice(0, 8) || use.head.key}'.`,
    `      10  ${prefix}-${code}-SSA-OPER PICTURE XX VALUE ' ='.`,
    key ? entryLike(10, `${prefix}-${code}-SSA-KEY`, key) : '',
    "      10  FILLER PICTURE X VALUE ')'.",
  ];
  const load = (prefix: string, from: SegmentUse): string =>
    `     MOVE ${from.code}-${(from.keys[0] ?? from.head).key} TO ${prefix}-${from.code}-SSA-KEY.`;
  return {
    area,
    storage: [
      ...area.describe(),
      ...emit(
        ...argument('S'),
        `${recordHead(1, `U-${code}-SSA`)} PICTURE X(9) VALUE '${name.slice(0, 8)}'.`,
        ...(stored.operations.has('P') ? argument('L') : []),
        ...breaks.storage,
      ),
    ],
    linkage: firstOnPcb ? emit(...pcbMask(pcb)) : [],
    using: firstOnPcb ? [pcb] : [],
    statusFields: `     05  ${FUNCTION} PICTURE X(4).\n     05  ${STATUS} PICTURE XX.`,
    failure: failureParagraph('F80-DLI-KO', STATUS, {
      NF: `${STATUS} = 'GE' OR 'GB'`,
      DU: `${STATUS} = 'II'`,
    }),
    access(_stored, access) {
      const user = useFor(stored, access);
      const parents = ancestorsOf(user, all)
        .filter((other) => other.storage === 'hierarchical' && pcbName(other) === pcb)
        .reverse();
      const call = (verb: string, prefix?: string): string[] => [
        ...(prefix ? parents.map((parent) => load('S', parent)) : []),
        `     MOVE '${verb}' TO ${FUNCTION}.`,
        [
          `     CALL 'CBLTDLI' USING ${FUNCTION} ${pcb} ${code}`,
          ...(prefix ? [...parents.map((parent) => `S-${parent.code}-SSA`), `${prefix}-${code}-SSA`] : []),
        ].join('\n         ') + '.',
        `     MOVE ${pcb}-STATUS TO ${STATUS}.`,
        `     IF ${STATUS} NOT = SPACE GO TO F80-DLI-KO.`,
      ];
      const seek = (operator: string): string[] => [
        load('L', use),
        `     MOVE '${operator}' TO L-${code}-SSA-OPER.`,
      ];
      const read = [load('S', use), ...call('GU', 'S')];
      const texts: Record<string, string[]> = {
        R: read,
        RA: read,
        RU: [load('S', use), ...call('GHU', 'S')],
        W: call('ISRT', 'U'),
        RW: call('REPL'),
        D: call('DLET'),
        UN: [],
        P: [...breaks.save, ...seek('>=')],
        RN: [...call('GU', 'L'), ...seek(' >'), ...breaks.test],
        CL: [],
      };
      return texts[access] && accessEmitter(generation, user)(...texts[access]);
    },
  };
}
