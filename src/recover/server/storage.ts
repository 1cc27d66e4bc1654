import { allEntries, type DataEntry } from '../../syntax/cobol/index.js';
import {
  CICS_AREA,
  callerNames,
  inHand,
  lockImage,
  ownNames,
  presenceGroup,
} from '../../generate/names/server-area.js';
import {
  ALTERNATE_PCB,
  CHANGE_FIELDS,
  DATE_CHECK,
  EIB,
  EXTRA_VARIABLES,
  IO_PCB,
  MESSAGE_CODES,
  askedRow,
  startKey,
} from '../../generate/names/server.js';
import { Beginning, openingDivisions } from '../../generate/parts.js';
import { DATE_RECORDS, REFERENCE_LIST, type Server } from '../../generate/server/parts.js';
import type { Component } from '../../design/model/index.js';
import type { RecoveredAccesses } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import { recoverBeginning } from '../data/beginning.js';
import { recoverOnlineWork } from '../online/work.js';

/** The records that a Server has whatever its Views, in repac's skeleton or in IBM's. */
const FIXED_RECORDS: readonly string[] = [
  ...['WSS-BEGIN', 'DEBUT-WSS', 'PACBASE-INDEXES'],
  ...['PACBASE-CONSTANTS', 'CONSTANTS-PACBASE', 'CONSTANTES-PAC', 'PAC-CONSTANTES'],
  ...DATE_RECORDS,
  ...[REFERENCE_LIST, EXTRA_VARIABLES, DATE_CHECK.record, DATE_CHECK.last, EIB, IO_PCB, ALTERNATE_PCB],
  ...Object.values(MESSAGE_CODES),
  ...Object.values(CHANGE_FIELDS),
];

/** The records that a Server has for a View or a Segment. */
const recordsOf = (code: string): string[] => [
  code,
  ...[startKey, inHand, lockImage, askedRow].map((name) => name(code)),
  inHand(presenceGroup(code)),
  callerNames(code).area,
];

/** Variables that any Server skeleton declares. */
const VARIABLES = ['IK', 'CATM', 'A-CATM', 'ICATR', 'ICATRC', 'IRR', 'OPERS', 'OPERT', 'OPERB', 'OPERV'];

/** The records that make the communication area: those of the technical buffer and, in another skeleton, all that the program is passed. */
export function areaRecords(context: RecoveryContext, own: boolean): DataEntry[] {
  const fields = Object.values(context.settings.technicalBuffer).map((name: string) => name.toUpperCase());
  const { entries, using } = context.program;
  const isPassed = ({ name, section, first }: DataEntry): boolean =>
    section === 'LINKAGE' && (using.includes(name) || context.owner(first).kind !== 'work');
  return entries.filter(
    (record) =>
      [ownNames(context.settings).area, CICS_AREA].includes(record.name) ||
      allEntries([record]).some(({ name }) => fields.includes(name)) ||
      (!own && isPassed(record)),
  );
}

/** The -B lines, then the -W lines: all that is neither the skeleton's, nor a Segment of a -CS line. */
export function recoverOwnLines(
  context: RecoveryContext,
  component: Component,
  { generation, physical: { files }, views }: Server,
  area: readonly DataEntry[],
  accesses: RecoveredAccesses,
): void {
  const opening = openingDivisions(generation, new Beginning(generation, []), { files });
  recoverBeginning(context, component, opening, new Set(files.map(({ code }) => code)));
  const codes = [...component.segmentCalls.map(({ segment }) => segment), ...views.map(({ name }) => name)];
  const generated = new Set([...FIXED_RECORDS, ...codes.flatMap(recordsOf)]);
  const isOwn = (record: DataEntry): boolean =>
    area.includes(record) ||
    accesses.owns(record) ||
    (context.owner(record.first).kind !== 'work' &&
      !context.specific.has(record.first) &&
      (generated.has(record.name) || allEntries([record]).some(({ name }) => VARIABLES.includes(name))));
  recoverOnlineWork(context, component, isOwn);
}
