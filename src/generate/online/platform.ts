import type { Component } from '../../design/model/index.js';
import { platformOf } from '../../design/options/options.js';
import type { PhysicalAccesses } from '../access/index.js';
import { Beginning } from '../data/beginning.js';
import { constantsBlock } from '../data/constants.js';
import { dateAreas } from '../data/date-areas.js';
import { openingDivisions } from '../data/identification.js';
import { indexEntries } from '../data/indexes.js';
import { onlineWork } from '../data/online-work.js';
import { workTables } from '../data/work.js';
import { notGenerated, standard, withPeriod } from '../emit.js';
import { ALTERNATE_PCB, EIB, INDEX_RECORD, IO_PCB, type Host } from '../names/screen-hosts.js';
import { entry } from '../server/area.js';
import { CHANGE_STORAGE } from '../server/invoke.js';
import type { GeneratedLine, Generation } from '../types.js';

export function hostOf({ entity, scope }: Generation<Component>): Host {
  const platform = platformOf(entity, scope);
  return platform === 'CICS' || platform === 'IMS' ? platform : 'plain';
}

/** A variant that is neither CICS nor IMS asks for the calls of a teleprocessing monitor that repac does not know. */
export function reportOtherPlatform(generation: Generation<Component>): void {
  const { entity, scope } = generation;
  const variant = scope.variantOf(entity);
  if (variant === '' || hostOf(generation) !== 'plain') return;
  const platform = platformOf(entity, scope) ?? 'a platform that repac does not know';
  const message = `Variant ${variant} is for ${platform}. repac writes the exchanges of CICS and IMS only, so ${entity.code} is plain COBOL that a caller must drive.`;
  notGenerated(generation, entity.at, variant, message);
}

/** The programs address the interface block themselves, and so compile before the CICS translator has run. */
export const ADDRESS_EIB = `EXEC CICS ADDRESS EIB (ADDRESS OF ${EIB}) END-EXEC.`;

export function picture(name: string, clauses: string, level = 5): string {
  return entry(level, name, `PICTURE ${clauses}`);
}

const HOST_STORAGE: Readonly<Record<Host, string[]>> = {
  CICS: [entry(1, 'S-RESPONSE', 'PICTURE S9(8) COMPUTATIONAL')],
  IMS: [
    ...['GU', 'GN', 'ROLB'].map((name) => entry(1, `S-${name}`, `PICTURE X(4) VALUE '${name}'`)),
    ...CHANGE_STORAGE,
  ],
  plain: [],
};

const HOST_LINKAGE: Readonly<Record<Host, string[]>> = {
  CICS: [
    entry(1, EIB),
    entry(5, 'FILLER', 'PICTURE X(8)'),
    entry(5, `${EIB}-TRNID`, 'PICTURE X(4)'),
    entry(5, 'FILLER', 'PICTURE X(12)'),
    entry(5, `${EIB}-CALEN`, 'PICTURE S9(4) COMPUTATIONAL'),
    entry(5, `${EIB}-AID`, 'PICTURE X'),
  ],
  IMS: [IO_PCB, ALTERNATE_PCB].flatMap((pcb) => [
    entry(1, pcb),
    entry(5, 'FILLER', 'PICTURE X(10)'),
    entry(5, `${pcb}-STATUS`, 'PICTURE XX'),
  ]),
  plain: [],
};

export function imsCall(functionCode: string, ...operands: string[]): string {
  return `CALL 'CBLTDLI' USING ${functionCode} ${operands.join(' ')}`;
}

/** What a Screen or a monitor adds to the DATA DIVISION. */
export interface OnlineData {
  accesses: PhysicalAccesses;
  /** The members of WSS-BEGIN, after IK. */
  variables: string[];
  storage: GeneratedLine[];
  linkage: GeneratedLine[];
  /** The parameters of a plain program. */
  parameters: string[];
}

/** Everything up to the PROCEDURE DIVISION header. */
export function onlineDivisions(generation: Generation<Component>, data: OnlineData): GeneratedLine[] {
  const { expansion } = generation;
  const { accesses } = data;
  const host = hostOf(generation);
  const emit = standard(generation);
  const work = onlineWork(generation);
  const indexes = indexEntries(generation, workTables(generation, expansion.work), expansion.procedure);
  const parameters = { CICS: [], IMS: [IO_PCB, ALTERNATE_PCB], plain: data.parameters }[host];
  const using = [...parameters, ...accesses.using];
  return [
    openingDivisions(generation, new Beginning(generation, expansion.beginning), { files: accesses.files }),
    emit(
      entry(1, 'WSS-BEGIN'),
      entry(5, 'FILLER', "PICTURE X(7) VALUE 'WORKING'"),
      entry(5, 'IK', 'PICTURE X'),
      ...data.variables,
    ),
    constantsBlock(generation, 'online'),
    dateAreas(generation, expansion.procedure),
    emit(...HOST_STORAGE[host]),
    accesses.storage,
    data.storage,
    emit(indexes.length > 0 && entry(1, INDEX_RECORD, 'COMPUTATIONAL SYNC')),
    indexes,
    work.storage,
    accesses.cursors,
    emit(' LINKAGE SECTION.', ...HOST_LINKAGE[host]),
    data.linkage,
    accesses.linkage,
    work.linkage,
    work.header.length > 0
      ? work.header
      : withPeriod(
          emit(
            ` PROCEDURE DIVISION${using.length > 0 ? ' USING' : ''}`,
            ...using.map((name) => `     ${name}`),
          ),
        ),
  ].flat();
}
