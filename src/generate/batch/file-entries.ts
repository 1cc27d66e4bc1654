import type { CalledFile } from '../../design/data/files.js';
import type { Files } from '../data/identification.js';
import { computedFiller } from '../data/items.js';
import { describeSegments, recordHead, type Description } from '../data/segments.js';
import { standard, withPeriod } from '../emit.js';
import type { GeneratedLine, Generation } from '../types.js';
import { lineLength } from './reports.js';
import { VSAM_STATUS, areaName, fileName } from '../names/index.js';

/** The prefix of the ASSIGN name for each unit. */
export const UNIT_PREFIXES: Readonly<Record<string, string>> = { U: 'UT-S-', A: '  AS-', D: 'DA-I-', N: '' };

export const ACCESS_MODES: Readonly<Record<string, string>> = { S: 'SEQUENTIAL', R: 'RANDOM', D: 'DYNAMIC' };

export function usualUnit(organization: string): string {
  return organization === 'V' ? 'A' : 'U';
}

function select(generation: Generation, file: CalledFile): GeneratedLine[] {
  const { call, keyed, status, code } = file;
  const name = fileName(generation, file.code);
  const external = call.externalName || code;
  return withPeriod(
    standard(generation, call, 'file')(
      keyed
        ? `      SELECT          ${name}  ASSIGN  TO  ${external}`
        : `      SELECT     ${name.padEnd(14)}ASSIGN    ${UNIT_PREFIXES[call.unit || usualUnit(call.organization)] ?? ''}${external}`,
      keyed && `      ORGANIZATION INDEXED\n      ACCESS IS ${ACCESS_MODES[call.access] ?? 'SEQUENTIAL'}`,
      status && `      FILE STATUS IS                   ${status}`,
      status && call.organization === 'V' && `${' '.repeat(39)}${VSAM_STATUS}`,
      keyed && `      RECORD KEY  IS                     ${keyName(file)}`,
    ),
  );
}

/** The key stands in the common part, or without one in the first Segment. */
function keyName({ segments, code, call }: CalledFile): string {
  return `${segments[0]?.name ?? areaName(code)}-${call.accessKey}`;
}

function description(generation: Generation, file: CalledFile): GeneratedLine[] {
  const { call, keyed, role, code } = file;
  const { compiler } = generation.profile;
  const plain = !keyed && role !== 'sort';
  const blocked = role !== 'sort' && call.block !== 'N' && (plain || Number(call.block) > 0);
  const records = new Set([
    ...(call.descriptionType && call.level !== '2' ? [] : [areaName(code)]),
    ...(call.level === '2' ? [] : file.segments.map(({ name }) => name)),
  ]);
  const old = compiler === 'ibm-osvs';
  return withPeriod(
    standard(generation, call, 'file')(
      ` ${role === 'sort' ? 'SD' : 'FD'}                 ${fileName(generation, file.code)}`,
      blocked && `      BLOCK              ${call.block.padStart(5, '0')} RECORDS`,
      old && ['      DATA RECORD', ...[...records].map((name) => ' '.repeat(20) + name)].join('\n'),
      old && role !== 'sort' && '           LABEL RECORD STANDARD',
      compiler === 'ibm' && plain && call.recording !== 'N' && `      RECORDING  ${call.recording || 'F'}`,
    ),
  );
}

/** The Segments of a -CD line. `prefix` gives a copy of them, as the `1-` area of a file with control breaks. */
export function describeFile(
  generation: Generation,
  file: CalledFile,
  { prefix = '', dates }: Pick<Description, 'prefix' | 'dates'> = {},
): GeneratedLine[] {
  const { call, role, segments } = file;
  const unpadded = call.padding === 'N' || call.recording === 'V';
  return describeSegments(generation, {
    ...call,
    selected: segments,
    source: call,
    prefix,
    dates,
    unpadded,
    inFile: role !== 'area' && !prefix,
  });
}

function printRecord(generation: Generation, { call, code, reports }: CalledFile): GeneratedLine[] {
  return standard(
    generation,
    call,
    'file',
  )(`${recordHead(1, areaName(code))}.`, computedFiller(10, Math.max(0, ...reports.map(lineLength)) + 1, 3));
}

export function fileEntries(
  generation: Generation,
  files: readonly CalledFile[],
): NonNullable<Files['files']> {
  return files
    .filter(({ role }) => role !== 'area')
    .map((file) => ({
      code: file.code,
      select: select(generation, file),
      description: description(generation, file),
      records: file.role === 'print' ? printRecord(generation, file) : describeFile(generation, file),
    }));
}
