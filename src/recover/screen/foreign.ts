import { allEntries, lastLineOf, type DataEntry } from '../../syntax/cobol/index.js';
import { DATE_RECORDS } from '../../generate/data/date-areas.js';
import { SCREEN_WRITERS } from '../../generate/screen/operators.js';
import { create, type Component, type SegmentCall } from '../../design/model/index.js';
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
const GENERATED_TAG = /^\*(?:AA|00|99999)/;

/** Records and labels of Pacbase's Dialog skeleton, which tell it where the tags are gone. */
const RECORDS = new Set([
  ...DATE_RECORDS,
  ...'WSS-BEGIN PACBASE-CONSTANTS CONSTANTS-PACBASE PACBASE-WORK CMES-COMMUNICATION EM00 TT-DAT LEAP-YEAR USERS-ERROR PACBASE-INDEXES PFKEYS-TABLE DFHCOMMAREA COMMON-AREA'.split(
    ' ',
  ),
]);
const LABELS = /^(?:END-OF-(?:RECEPTION|DISPLAY)|F[36]999-(?:ITER-F[IT]|FN))$/;

function holdsFields({ children }: DataEntry, screen: Component): boolean {
  const prefix = `-${screen.code.slice(2)}-`;
  return allEntries(children).some(
    ({ name }) => /^S\d{5}$/.test(name) || (/^[IO]/.test(name) && name.startsWith(prefix, 1)),
  );
}

function markGenerated(context: RecoveryContext, screen: Component): void {
  context.lines.forEach(({ tag }, index) => GENERATED_TAG.test(tag) && (context.owners[index] = SKELETON));
  if (context.style !== 'none') return;
  for (const record of context.program.entries)
    if (RECORDS.has(record.name) || holdsFields(record, screen))
      giveToSkeleton(context, record.first, lastLineOf(record));
  for (const { name, first, last } of context.program.paragraphs)
    if (LABELS.test(name)) giveToSkeleton(context, first, last);
}

/** The Segments that the generator describes for a -CS line and never accesses: they carry the program's own tag. */
function describedOnly(context: RecoveryContext, accesses: RecoveredAccesses): SegmentCall[] {
  const isCalled = (record: DataEntry): boolean =>
    context.owner(record.first) === SKELETON &&
    !GENERATED_TAG.test(context.lines[record.first]?.tag ?? '') &&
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
  recoverDialog(context, screen, context.entry('DFHCOMMAREA') ?? context.entry('COMMON-AREA'));
  const isStandard = (record: DataEntry): boolean =>
    context.owner(record.first) === SKELETON &&
    !(looksGenerated(record) && context.text(record.first - 1).startsWith('*SD:'));
  recoverOnlineWork(context, screen, (record) => accesses.owns(record) || isStandard(record));
  recoverOnlineCode(context, screen, { operators: SCREEN_WRITERS });
  accesses.finish(screen);
  return context.finish(screen, false);
}
