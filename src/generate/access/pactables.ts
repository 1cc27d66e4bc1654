import { platformOf } from '../../design/options/options.js';
import { itemHead } from '../data/items.js';
import { recordHead } from '../data/segments.js';
import { digits } from '../emit.js';
import type { Generation } from '../types.js';
import type { Area } from './area.js';
import { accessEmitter, controlBreaks, failureParagraph, keyField, type Driver } from './driver.js';
import { useFor } from './stored.js';

/** The key that selects a subsystem. It is a parameter of the call, and no field of the Segment. */
export const SUBSYSTEM = 'NUSSY';

const STATUS = 'ACCESS-TABLE';

/** The PCBs of the description and contents databases, under IMS. */
function pcbsOf(generation: Generation, externalName: string): string[] {
  return platformOf(generation.entity, generation.scope) === 'IMS'
    ? ['D', 'V'].map((end) => `PCB-${externalName.slice(0, 5)}${end}`)
    : [];
}

/** A Pactables table, reached through the access program that the option PACTABLE names. */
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
  const parameters = `G-${code}`;
  const program = generation.options.value('PACTABLE');
  const field = (name: string, length: number, value = ''): string =>
    `${itemHead(10, `${parameters}-${name}`).padEnd(31)} PICTURE  X(${digits(length, 3)}) VALUE ${value ? `'${value}'` : 'SPACE'}.`;
  const emit = accessEmitter(generation, use);
  const breaks = controlBreaks(area, stored);
  const invoke =
    platformOf(generation.entity, generation.scope) === 'CICS'
      ? `     EXEC CICS LINK PROGRAM ('${program}') COMMAREA (${parameters})\n         LENGTH (LENGTH OF ${parameters}) END-EXEC.`
      : `     CALL '${program}' USING ${[parameters, ...pcbs].join(' ')}.`;
  const loadKey = `     MOVE ${key?.name ?? 'SPACE'} TO ${parameters}-KEY.`;
  const call = (operation?: string): string[] => [
    operation ? `     MOVE '${operation}' TO ${parameters}-TABFO.` : '',
    invoke,
    `     MOVE ${parameters}-TABCR TO ${STATUS}.`,
    `     IF ${STATUS} NOT = '00' GO TO F80-TABLE-KO.`,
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
        field('TRANID', 8, externalName),
        field('TABFO', 2),
        field('TABCR', 2),
        field('NUTAB', 6, segment.code),
        field('NUSSC', 1, head.subschema),
        field(SUBSYSTEM, 1),
        field('KEY', 20),
        field('DATA', area.length(code)),
        ...breaks.storage,
      ),
    ],
    linkage: firstOnPcb ? emit(...pcbs.map((pcb) => ` 01  ${pcb} PICTURE X(36).`)) : [],
    using: firstOnPcb ? pcbs : [],
    statusFields: `     05  ${STATUS} PICTURE XX.`,
    failure: failureParagraph('F80-TABLE-KO', STATUS, { NF: `${STATUS} = '10'`, DU: `${STATUS} = '20'` }),
    access: (_stored, access) =>
      texts[access] && accessEmitter(generation, useFor(stored, access))(...texts[access]),
  };
}
