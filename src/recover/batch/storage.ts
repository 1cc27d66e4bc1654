import { isEarly } from '../../generate/parts.js';
import { lastLineOf, type DataEntry } from '../../syntax/cobol/index.js';
import { compareEbcdic, create, type Program } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { recoverDescription, type FoundDescription } from '../data/segments.js';
import { addWork, type KeyedWork, type PlacedArea } from '../data/work-keys.js';
import { verbatimLine } from '../data/work-lines.js';
import { asCall, placeLeftSizes, readStorage, tableSizes, type StorageItem } from '../data/work.js';
import { nextCode } from '../numbers.js';
import { SKELETON } from '../tags.js';
import { range } from '../text.js';
import { callLines } from './files.js';
import {
  DATE_RECORDS,
  IN_HAND,
  PRINT_QUEUE,
  counterName,
  printArea,
  tableArea,
  vocabulary,
} from '../../generate/names/index.js';

/** The record in hand of a file, its copy for backing out, its table or its print lines. */
const isFileArea = (name: string): boolean =>
  name === tableArea(name.slice(2, 4)) ||
  (name.length === 6 && [IN_HAND, '2-', printArea('').slice(0, 2)].includes(name.slice(0, 2)));

/** The lines of the standard blocks: from the eye-catcher to the marker of the user's areas. */
function standardSpan(context: RecoveryContext, start: number): { first: number; end: number } {
  const words = vocabulary(context);
  const names = new Set([...Object.values(words), ...DATE_RECORDS, ...Object.values(PRINT_QUEUE)]);
  const isStandard = ({ name, first }: DataEntry): boolean =>
    names.has(name) || (isFileArea(name) && context.owner(first).kind !== 'work');
  const records = context.program.entries.filter(({ first }) => first > start);
  const from = records.findIndex(({ name }) => name === words.storageBegin || name === words.constants);
  if (from < 0)
    return { first: context.program.divisions.procedure, end: context.program.divisions.procedure };
  const marker = records.findIndex(({ name }) => name === words.userAreas);
  const last = records[
    marker > from
      ? marker
      : records.findLastIndex((record) => isStandard(record) || context.owner(record.first) === SKELETON)
  ] as DataEntry;
  return { first: records[from]?.first ?? start, end: lastLineOf(last) + 1 };
}

/** A description is a -CD line's when its Data Structure has a record counter and no file. */
function areaCall(
  context: RecoveryContext,
  program: Program,
  description: FoundDescription,
  around: { low: string; high: string | undefined; early: boolean },
): PlacedArea | undefined {
  const { code } = description;
  if (!context.entry(counterName(context, code)) || program.dataStructures.some((call) => call.code === code))
    return undefined;
  const { low, high, early } = around;
  const natural =
    early && compareEbcdic(code, low) >= 0 && (high === undefined || compareEbcdic(code, high) < 0);
  const follows = program.dataStructures.some(
    (call) => (call.placement || call.code) === low && compareEbcdic(call.code, code) > 0,
  );
  const placement = natural
    ? ''
    : ((follows ? nextCode(low, (candidate) => isEarly(candidate) === early) : low) ?? low) ||
      (early ? 'AA' : '10');
  const { padding, ...selection } = recoverDescription(context, description);
  const fields = {
    code,
    dataStructure: code,
    organization: natural ? 'W' : 'L',
    usage: 'C',
    placement,
    padding,
  };
  program.dataStructures.push(
    ...callLines(create.dataStructureCall(context.at(description.first), fields), selection),
  );
  return { placement: placement || code };
}

function addPart(context: RecoveryContext, program: Program, items: StorageItem[], early: boolean): void {
  let low = '';
  const placed = items.map((item, rank): KeyedWork | PlacedArea => {
    if ('line' in item) {
      if (item.keyed) low = item.line.placement;
      return item;
    }
    const next = items.slice(rank).find((other) => 'line' in other && other.keyed);
    const area = areaCall(context, program, item.description, {
      low,
      high: next && 'line' in next ? next.line.placement : undefined,
      early,
    });
    low = area?.placement ?? low;
    return area ?? (asCall(context, item.description) as KeyedWork);
  });
  addWork(context, program, placed, early ? 'WA' : '10', (placement) => isEarly(placement) === early);
}

/** A PROCEDURE DIVISION header that the user wrote: -W lines of placement 99. */
export function procedureHeader(context: RecoveryContext, isBatch = false): KeyedWork[] {
  const { divisions, using } = context.program;
  const first = divisions.procedure;
  const { kind } = context.owner(first);
  // The generator writes no USING for a batch Program, so one under its tag was added by hand.
  const isEdit = kind === 'edit' || (kind === 'skeleton' && isBatch);
  if (kind === 'skeleton' && !isEdit) return [];
  if (kind !== 'work' && (using.length === 0 || (isEdit && !context.admitsEdit(first)))) return [];
  const last = context.headerEnd();
  return range(first, last).map((index, rank) => {
    const owner = context.owner(index);
    const number = owner.kind === 'work' ? owner.number : String(999 - (last - first) + rank);
    return {
      line: { ...verbatimLine(context, index), placement: '99', number },
      keyed: true,
      macro: owner.kind === 'macro' ? owner.macro : undefined,
    };
  });
}

/** The -W lines, and the -CD lines of the Data Structures that have no file. */
export function recoverStorage(context: RecoveryContext, program: Program): void {
  const start = context.sectionLine('WORKING-STORAGE');
  const { procedure } = context.program.divisions;
  if (start < 0 || procedure < start) return;
  const standard = standardSpan(context, start);
  for (const index of range(standard.first, standard.end - 1)) {
    const { kind } = context.owner(index);
    if (kind === 'edit' && context.text(index).startsWith(' ')) context.admitsEdit(index);
    else if (kind === 'free') context.owners[index] = SKELETON;
  }
  const sizes = tableSizes(context);
  for (const { occurs, code } of context.builder.design.segments) if (occurs > 0) sizes.delete(code);
  const early = readStorage(context, start + 1, standard.first, sizes);
  const late = [...readStorage(context, standard.end, procedure, sizes), ...procedureHeader(context, true)];
  for (const item of [...early, ...late]) {
    if ('description' in item)
      for (const { name, occurs } of item.description.heads) if (occurs > 0) sizes.delete(name);
  }
  placeLeftSizes([...early, ...late], sizes);
  addPart(context, program, early, true);
  addPart(context, program, late, false);
  const hasWork = [program, ...context.builder.design.programs].some(({ work }) => work.length > 0);
  const hasMarker = context.entry(vocabulary(context).userAreas) !== undefined;
  // A gap in the numbering means that the marker, or the last -W line, was deleted.
  if (hasMarker !== hasWork && (context.keepsEdits || !context.doubts.has('gap')))
    context.profile.workMarker = hasMarker ? 'always' : 'none';
}
