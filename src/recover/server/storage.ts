import { allEntries, type DataEntry } from '../../syntax/cobol/index.js';
import { DATE_RECORDS } from '../../generate/data/date-areas.js';
import { REFERENCE_LIST } from '../../generate/data/references.js';
import type { Component } from '../../design/model/index.js';
import type { RecoveredAccesses } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import { recoverOnlineWork } from '../online/work.js';

/** The records of repac's skeleton. */
const OWN_RECORD =
  /^(?:WSS-BEGIN|DEBUT-WSS|PACBASE-(?:CONSTANTS|INDEXES)|CONSTANTS-PACBASE|CONSTANTES-PAC|PAC-CONSTANTES|DATE-(?:CHECKED|LAST)|(?:START|1-CH|[012])-\w{4}|C-\w{4}-COMM-AREA|CHNG-\w+|MESSAGE-(?:GET|INSERT)|S-(?:EIB|IOPCB|ALTPCB))$/;

/** Variables that any Server skeleton declares. */
const VARIABLES = ['IK', 'CATM', 'A-CATM', 'ICATR', 'ICATRC', 'IRR', 'OPERS', 'OPERT', 'OPERB', 'OPERV'];

/** The records that make the communication area: those of the technical buffer and, in another skeleton, all that the program is passed. */
export function areaRecords(context: RecoveryContext, own: boolean): DataEntry[] {
  const fields = Object.values(context.settings.technicalBuffer).map((name: string) => name.toUpperCase());
  const { entries, using } = context.program;
  const isPassed = ({ name, section, first }: DataEntry): boolean =>
    section === 'LINKAGE' &&
    (using.includes(name) || name === 'DFHCOMMAREA' || context.owner(first).kind !== 'work');
  return entries.filter(
    (record) =>
      ['COMM-AREA', 'DFHCOMMAREA'].includes(record.name) ||
      allEntries([record]).some(({ name }) => fields.includes(name)) ||
      (!own && isPassed(record)),
  );
}

/** The -W lines: all that is neither the skeleton's, nor a Segment of a -CS line. */
export function recoverWork(
  context: RecoveryContext,
  component: Component,
  area: readonly DataEntry[],
  accesses: RecoveredAccesses,
): void {
  const called = new Set(component.segmentCalls.map(({ segment }) => segment));
  const isOwn = (record: DataEntry): boolean =>
    area.includes(record) ||
    accesses.owns(record) ||
    (context.owner(record.first).kind !== 'work' &&
      (OWN_RECORD.test(record.name) ||
        called.has(record.name) ||
        [...DATE_RECORDS, REFERENCE_LIST].includes(record.name) ||
        allEntries([record]).some(({ name }) => VARIABLES.includes(name))));
  recoverOnlineWork(context, component, isOwn);
}
