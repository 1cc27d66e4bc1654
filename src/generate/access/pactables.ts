import { platformOf } from '../../design/options/options.js';
import { itemHead } from '../data/items.js';
import { recordHead } from '../data/segments.js';
import { digits } from '../emit.js';
import type { Generation } from '../types.js';
import {
  FAILURE_LABELS,
  SUBSYSTEM,
  TABLE_FIELDS,
  pcbName,
  tableArea,
  tableField,
  tableProgram,
} from '../names/access.js';
import type { Area } from './area.js';
import { accessEmitter, controlBreaks, failureParagraph, keyField, type Driver } from './driver.js';
import { useFor } from './stored.js';

const STATUS = 'ACCESS-TABLE';

/** The PCBs of the description and contents databases, under IMS. */
function pcbsOf(generation: Generation, externalName: string): string[] {
  return platformOf(generation.entity, generation.scope) === 'IMS'
    ? ['D', 'V'].map((end) => pcbName(externalName.slice(0, 5) + end))
    : [];
}

/** A Pactables table, reached through the access program that the option PACTABLE names. Under DYNAM a variable holds that name. */
export function pactablesDriver(generation: Generation, area: Area, firstOnPcb: boolean): Driver {
  const [stored] = area.members;
  const { code, segment, uses } = stored;
  const [use] = uses;
  const { head } = use;
  const externalName = head.externalName || area.code;
  const key = keyField(
    generation,
    area,
    use,
    use.keys.find((line) => line.key !== SUBSYSTEM),
  );
  const pcbs = pcbsOf(generation, externalName);
  const parameters = tableArea(code);
  const programName = `'${generation.options.value('PACTABLE')}'`;
  const dynamic = generation.options.on('DYNAM');
  const program = dynamic ? tableProgram(code) : programName;
  const field = (name: string, length: number, value = ''): string =>
    `${itemHead(10, tableField(code, name)).padEnd(31)} PICTURE  X(${digits(length, 3)}) VALUE ${value ? `'${value}'` : 'SPACE'}.`;
  const emit = accessEmitter(generation, use);
  const breaks = controlBreaks(area, stored);
  const invoke =
    platformOf(generation.entity, generation.scope) === 'CICS'
      ? `     EXEC CICS LINK PROGRAM (${program}) COMMAREA (${parameters})\n         LENGTH (LENGTH OF ${parameters}) END-EXEC.`
      : `     CALL ${program} USING ${[parameters, ...pcbs].join(' ')}.`;
  const loadKey = `     MOVE ${key?.name ?? 'SPACE'} TO ${parameters}-KEY.`;
  const call = (operation?: string): string[] => [
    operation ? `     MOVE '${operation}' TO ${parameters}-TABFO.` : '',
    invoke,
    `     MOVE ${parameters}-TABCR TO ${STATUS}.`,
    `     IF ${STATUS} NOT = '00' GO TO ${FAILURE_LABELS.table}.`,
  ];
  const receive = `     MOVE ${parameters}-DATA TO ${code}.`;
  const send = (operation: string): string[] => [
    loadKey,
    `     MOVE ${code} TO ${parameters}-DATA.`,
    ...call(operation),
  ];
  const read = [loadKey, ...call('R1'), receive];
  const texts: Record<string, string[]> = {
    R: read,
    RA: read,
    RU: read,
    W: send('AD'),
    RW: send('MO'),
    D: send('DE'),
    UN: [],
    P: [...breaks.save, loadKey, `     MOVE 'L1' TO ${parameters}-TABFO.`],
    RN: [...call(), receive, loadKey, `     MOVE 'L2' TO ${parameters}-TABFO.`, ...breaks.test],
    CL: [],
  };
  return {
    area,
    storage: [
      ...area.describe(),
      ...emit(
        `${recordHead(1, parameters)}.`,
        field(TABLE_FIELDS.transaction, 8, externalName),
        field('TABFO', 2),
        field('TABCR', 2),
        field(TABLE_FIELDS.table, 6, segment.code),
        field(TABLE_FIELDS.subschema, 1, head.subschema),
        field(SUBSYSTEM, 1),
        field('KEY', 20),
        field('DATA', area.length(code)),
        dynamic && `${recordHead(1, program)} PICTURE X(8) VALUE ${programName}.`,
        ...breaks.storage,
      ),
    ],
    linkage: firstOnPcb ? emit(...pcbs.map((pcb) => ` 01  ${pcb} PICTURE X(36).`)) : [],
    using: firstOnPcb ? pcbs : [],
    statusFields: `     05  ${STATUS} PICTURE XX.`,
    failure: failureParagraph(FAILURE_LABELS.table, STATUS, {
      NF: `${STATUS} = '10'`,
      DU: `${STATUS} = '20'`,
    }),
    access: (_stored, access) =>
      texts[access] && accessEmitter(generation, useFor(stored, access))(...texts[access]),
  };
}
