import { ERROR_SEGMENT } from '../../design/components/segment-calls.js';
import { create, type Component, type SegmentCall } from '../../design/model/index.js';
import { DATE_RECORDS, endLabel } from '../../generate/names/index.js';
import {
  CICS_AREA,
  COMMON_AREA,
  END_OF_DISPLAY,
  END_OF_RECEPTION,
  INDEX_RECORD,
  LOOPS,
  fieldItem,
  loopExit,
  positionName,
  screenName,
} from '../../generate/names/screen.js';
import { SCREEN_WRITERS } from '../../generate/screen/parts.js';
import { allEntries, lastLineOf, type DataEntry } from '../../syntax/cobol/index.js';
import { recoverAccesses, type RecoveredAccesses } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import { findDescriptions, looksGenerated, recoverDescription } from '../data/segments.js';
import { recoverOnlineCode } from '../online/code.js';
import { giveToSkeleton } from '../online/skeleton.js';
import { recoverOnlineWork } from '../online/work.js';
import { SKELETON } from '../tags.js';
import type { Recovery } from '../types.js';
import { recoverDialog } from './common-area.js';
import { recoverFields } from './fields.js';

/** Pacbase tags the areas that it generates as -W lines of placements AA and 00, and its own header as line 99999. */
const isGeneratedTag = (tag: string): boolean =>
  ['*AA', '*00', '*99999'].some((start) => tag.startsWith(start));

/** Records and labels of Pacbase's Dialog skeleton, which tell it where the tags are gone. */
const RECORDS = new Set([
  ...DATE_RECORDS,
  INDEX_RECORD,
  CICS_AREA,
  COMMON_AREA,
  ERROR_SEGMENT,
  ...'WSS-BEGIN PACBASE-CONSTANTS CONSTANTS-PACBASE PACBASE-WORK CMES-COMMUNICATION TT-DAT LEAP-YEAR USERS-ERROR PFKEYS-TABLE'.split(
    ' ',
  ),
]);
const LABELS = new Set([
  END_OF_RECEPTION,
  END_OF_DISPLAY,
  ...(['reception', 'display'] as const).flatMap((phase) => [
    loopExit(phase, 'FI'),
    loopExit(phase, 'FT'),
    endLabel(LOOPS[phase].end),
  ]),
]);

function holdsFields({ children }: DataEntry, screen: Component): boolean {
  return allEntries(children).some(({ name }) => {
    const [prefix = '', owner] = fieldItem.read(name) ?? [];
    return (
      positionName.read(name) !== undefined || (['I', 'O'].includes(prefix) && owner === screenName(screen))
    );
  });
}

function markGenerated(context: RecoveryContext, screen: Component): void {
  context.lines.forEach(({ tag }, index) => isGeneratedTag(tag) && (context.owners[index] = SKELETON));
  if (context.style !== 'none') return;
  for (const record of context.program.entries)
    if (RECORDS.has(record.name) || holdsFields(record, screen))
      giveToSkeleton(context, record.first, lastLineOf(record));
  for (const { name, first, last } of context.program.paragraphs)
    if (LABELS.has(name)) giveToSkeleton(context, first, last);
}

/** The Segments that the generator describes for a -CS line and never accesses: they carry the program's own tag. */
function describedOnly(context: RecoveryContext, accesses: RecoveredAccesses): SegmentCall[] {
  const isCalled = (record: DataEntry): boolean =>
    context.owner(record.first) === SKELETON &&
    !isGeneratedTag(context.lines[record.first]?.tag ?? '') &&
    !context.text(record.first - 1).startsWith('*SD:') &&
    !RECORDS.has(record.name) &&
    !accesses.owns(record) &&
    record.children.length > 0 &&
    looksGenerated(record);
  const records = context.program.entries.filter(isCalled);
  return findDescriptions(allEntries(records)).flatMap((found) => {
    const { descriptionType, recovered } = recoverDescription(context, found);
    const own = recovered.filter(
      ({ code }) => recovered.length === 1 || !found.redefined || !code.endsWith('00'),
    );
    return own.map(({ code, at }) =>
      create.segmentCall(at, {
        segment: code,
        number: '00',
        organization: 'W',
        descriptionType: descriptionType && '1',
      }),
    );
  });
}

/** Reads what the design decides in a Screen that stands on Pacbase's own skeleton: fields, Segments, -W and -P lines. */
export function recoverForeignScreen(context: RecoveryContext, screen: Component): Recovery {
  markGenerated(context, screen);
  const accesses = recoverAccesses(context);
  const described = describedOnly(context, accesses);
  screen.segmentCalls = [
    ...[...accesses.segments.values()].flatMap(({ code, usual }) => accesses.callLines(code, usual)),
    ...described,
  ];
  screen.fields = recoverFields(context, screen);
  recoverDialog(context, screen);
  const isStandard = (record: DataEntry): boolean =>
    context.owner(record.first) === SKELETON &&
    !(looksGenerated(record) && context.text(record.first - 1).startsWith('*SD:'));
  recoverOnlineWork(context, screen, (record) => accesses.owns(record) || isStandard(record));
  recoverOnlineCode(context, screen, { operators: SCREEN_WRITERS });
  accesses.finish(screen);
  return context.finish(screen, false);
}
