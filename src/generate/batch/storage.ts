import { sortedBy, type WorkLine } from '../../design/model/index.js';
import type { CalledFile } from '../../design/data/files.js';
import type { Expansion, Owned } from '../../design/macros/macros.js';
import { formatKind } from '../../design/data/elements.js';
import { constantsBlock } from '../data/constants.js';
import { dateAreas } from '../data/date-areas.js';
import { indexEntries } from '../data/indexes.js';
import { describeItems } from '../data/items.js';
import { checkedLayout, hasOccurs } from '../data/segments.js';
import { isProcedureHeader, workTables, writeWork, type Table } from '../data/work.js';
import { digits, standard } from '../emit.js';
import type { ProgramSql } from '../sql/program.js';
import type { GeneratedLine, Generation } from '../types.js';
import { hasBreaks, isCounted } from './automatic.js';
import { describeFile } from './file-entries.js';
import { conditionalVariables, matchingAreas } from './flags.js';
import { reportAreas } from './report-data.js';
import {
  IN_HAND,
  RETURN_FLAG,
  TALLY,
  VSAM_STATUS,
  areaName,
  counterName,
  tableArea,
  vocabulary,
} from '../names/index.js';

/** Placements AA to ZZ and 0A to 0Z come before the standard blocks; all others after. */
export function isEarly(placement: string): boolean {
  return /^[^1-9]\D?$/.test(placement) || placement === '';
}

/** Where a Data Structure without a file stands among the -W lines. Placement 00 is after all of them. */
function areaPlacement({ call, code }: CalledFile): string {
  return call.placement || code;
}

/** -W lines and Data Structures by placement. Lines come before a Data Structure of the same placement. */
function placed(
  generation: Generation,
  work: readonly Owned<WorkLine>[],
  areas: readonly CalledFile[],
  sql: ProgramSql,
): GeneratedLine[] {
  const items = sortedBy([...work, ...areas], (item) =>
    'role' in item ? `${areaPlacement(item).replace(/^00$/, '99')}9` : item.placement,
  );
  const parts: GeneratedLine[][] = [];
  let run: Owned<WorkLine>[] = [];
  for (const item of items) {
    if (!('role' in item)) run.push(item);
    else {
      parts.push(writeWork(generation, run, '7'), describeFile(generation, item, { dates: sql.dates(item) }));
      run = [];
    }
  }
  return [...parts.flat(), ...writeWork(generation, run, '7')];
}

export function tableSize({ segments }: CalledFile): number {
  return Math.max(0, ...segments.map(({ segment }) => segment.occurs));
}

/** The Segment that a table holds: the only one, or the specific one behind a common part. */
export function tableSegment({ segments, code }: CalledFile): string {
  return segments.at(-1)?.name ?? areaName(code);
}

function fileTables(files: readonly CalledFile[]): Table[] {
  return files.flatMap((file) => {
    if (file.role === 'table')
      return [{ name: tableSegment(file), size: tableSize(file), source: file.call }];
    return file.role === 'area' && hasOccurs(file.call)
      ? file.segments.flatMap(({ name, segment }) =>
          segment.occurs > 0 ? { name, size: segment.occurs, source: file.call } : [],
        )
      : [];
  });
}

function indexes(
  generation: Generation,
  files: readonly CalledFile[],
  { work, procedure }: Expansion,
): GeneratedLine[] {
  const emit = standard(generation);
  const entries = [
    ...emit(
      generation.profile.compiler !== 'ibm-osvs' && `      05          ${TALLY}   PICTURE S9(4) VALUE  ZERO.`,
    ),
    ...emit(
      files.some(({ role }) => role === 'print') &&
        '      05        J00       PICTURE S9(4) VALUE +1.\n      05        J01       PICTURE S9(4) VALUE +1.',
    ),
    ...indexEntries(generation, [...fileTables(files), ...workTables(generation, work)], procedure),
  ];
  return entries.length === 0
    ? []
    : [...emit(` 01   ${vocabulary(generation).indexes}  COMPUTATIONAL  SYNC.`), ...entries];
}

function counters(generation: Generation, files: readonly CalledFile[]): GeneratedLine[] {
  const entries = files
    .filter(isCounted)
    .flatMap((file) =>
      standard(
        generation,
        file.call,
      )(`      05       ${counterName(generation, file.code)} PICTURE S9(9) VALUE ZERO.`),
    );
  return entries.length === 0
    ? []
    : [
        ...standard(generation)(` 01   ${vocabulary(generation).counters.padEnd(25)}COMPUTATIONAL-3.`),
        ...entries,
      ];
}

function statusAreas(generation: Generation, files: readonly CalledFile[]): GeneratedLine[] {
  const watched = files.filter(({ status }) => status);
  if (watched.length === 0) return [];
  const pictures =
    generation.profile.compiler === 'microfocus' ? ['S9(4)', 'S9(4)', 'S9(4)'] : ['9(2)', '9(1)', '9(3)'];
  const vsam = [
    `      05   ${VSAM_STATUS}.`,
    ...['RCODE', 'FCODE', 'FBCODE'].map(
      (name, index) => `        10 VSAM-${name.padEnd(8)}PICTURE ${pictures[index]} COMP VALUE ZERO.`,
    ),
  ];
  return [
    ...standard(generation)(
      ` 01  ${vocabulary(generation).statusAreas}.`,
      ...(watched.some(({ call }) => call.organization === 'V') ? vsam : []),
    ),
    ...watched.flatMap(({ call, status }) =>
      standard(generation, call)(`      05          ${status} PICTURE XX VALUE ZERO.`),
    ),
  ];
}

const printsDates = (files: readonly CalledFile[]): boolean =>
  files.some(({ reports }) => reports.some(({ steps }) => steps.some(({ operation }) => operation === 'D')));

function table(generation: Generation, file: CalledFile): GeneratedLine[] {
  const name = IN_HAND + tableSegment(file);
  const rows = [...new Set([file.segments[0], file.segments.at(-1)])].flatMap((selected) =>
    selected ? checkedLayout(generation, selected.segment, formatKind(file.call.format)).items : [],
  );
  return [
    ...standard(generation, file.call)(
      ` 01               ${tableArea(file.code)}.`,
      `   02             ${name}T.`,
      `    05            ${name}      OCCURS ${digits(tableSize(file), 4)}.`,
    ),
    ...describeItems(generation, rows, { prefix: name }),
  ];
}

/** From the line after WORKING-STORAGE SECTION to PROCEDURE DIVISION. */
export function storage(
  generation: Generation,
  files: readonly CalledFile[],
  sql: ProgramSql,
): GeneratedLine[] {
  const { expansion } = generation;
  const words = vocabulary(generation);
  const emit = standard(generation);
  const { work } = expansion;
  const header = work.findIndex(isProcedureHeader);
  const data = header < 0 ? work : work.slice(0, header);
  const areas = files.filter(({ role }) => role === 'area');
  const { workMarker } = generation.profile;
  const hasMarker = workMarker === 'used' ? work.length > 0 : workMarker === 'always';
  const part = (early: boolean): GeneratedLine[] =>
    placed(
      generation,
      data.filter(({ placement }) => isEarly(placement) === early),
      areas.filter((file) => (!file.call.placement || isEarly(file.call.placement)) === early),
      sql,
    );
  return [
    part(true),
    emit(
      ` 01   ${words.storageBegin}.`,
      "      05   FILLER PICTURE X(7) VALUE 'WORKING'.",
      `      05   ${RETURN_FLAG}     PICTURE X.`,
    ),
    constantsBlock(generation, 'batch'),
    dateAreas(generation, expansion.procedure, printsDates(files)),
    conditionalVariables(generation, files),
    matchingAreas(generation, files),
    indexes(generation, files, expansion),
    counters(generation, files),
    statusAreas(generation, files),
    reportAreas(generation, files),
    files.flatMap((file) =>
      hasBreaks(file)
        ? describeFile(generation, file, { prefix: IN_HAND })
        : file.role === 'table'
          ? table(generation, file)
          : [],
    ),
    sql.storage,
    emit(hasMarker && ` 01   ${words.userAreas} PICTURE X.`),
    part(false),
    header < 0 ? emit(' PROCEDURE DIVISION.') : writeWork(generation, work.slice(header), '7'),
  ].flat();
}
