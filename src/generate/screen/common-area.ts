import { selectSegments } from '../../design/data/selection.js';
import { describeSegments } from '../data/segments.js';
import { cannotGenerate, standard } from '../emit.js';
import {
  CICS_AREA,
  COMMON_AREA,
  HEADER_FIELDS,
  OPTION_FIELDS,
  commonField,
  commonHeader,
} from '../names/screen.js';
import { picture } from '../online/platform.js';
import { bytes, entry } from '../server/area.js';
import type { GeneratedLine } from '../types.js';
import { describeBackups } from './backups.js';
import { savedKeys } from './keys.js';
import { messageLayout } from './message-layout.js';
import { isOn, type ScreenPlan } from './plan.js';

/** The Screens of a Dialog hand one area to each other, so the room for their keys has one length. */
const KEY_ROOM = 700;
/** The bytes of K-Sscrn outside IMS: two program names and an operation code. */
const HEADER_LENGTH = 15;

export const headerField = ({ name }: ScreenPlan, field: string): string => commonField(name, field);

export function commonAreaName(plan: ScreenPlan): string {
  return plan.host === 'CICS' && !isOn(plan, 'TS') ? CICS_AREA : COMMON_AREA;
}

function userArea({ generation }: ScreenPlan): GeneratedLine[] {
  const { entity, scope } = generation;
  const complement = [entity, scope.dialogOf(entity)]
    .map((holder) => holder?.complement)
    .find((found) => found?.commonArea);
  if (!complement) return [];
  const code = complement.commonArea.slice(0, 2);
  const selection = {
    code,
    dataStructure: code,
    segments: complement.commonArea.slice(2),
    format: '',
    descriptionType: '',
    level: '4',
  };
  const { selected, missing } = selectSegments(selection, scope);
  for (const segment of missing)
    cannotGenerate(generation, complement.at, segment, `Segment ${segment} is not in the design.`);
  return describeSegments(generation, { ...selection, selected, source: complement });
}

export function commonArea(plan: ScreenPlan): GeneratedLine[] {
  const { generation, host, name } = plan;
  const emit = standard(generation);
  const keys = plan.uses.flatMap((use) =>
    savedKeys(plan, use).flatMap(({ start, next, item: key }) =>
      [start, next ?? []].flat().map((saved) => ({ use, saved, key })),
    ),
  );
  const room = Math.max(
    KEY_ROOM,
    keys.reduce((sum, { key }) => sum + key.length, 0),
  );
  return [
    ...emit(
      entry(1, commonAreaName(plan)),
      entry(2, commonHeader(name)),
      host === 'IMS' && picture(headerField(plan, 'SPA'), 'X(6)'),
      host === 'IMS' && picture(headerField(plan, HEADER_FIELDS.transaction), 'X(8)'),
      picture(headerField(plan, 'PROGR'), 'X(6)'),
      picture(headerField(plan, 'PROGE'), 'X(8)'),
      picture(headerField(plan, HEADER_FIELDS.operation), 'X'),
    ),
    ...userArea(plan),
    ...emit(
      bytes(2, headerField(plan, 'ROOM'), room),
      keys.length > 0 && entry(2, headerField(plan, 'KEYS'), `REDEFINES ${headerField(plan, 'ROOM')}`),
    ),
    ...keys.flatMap(({ use, saved, key }) =>
      standard(
        generation,
        use.head,
      )(
        key.format?.picture
          ? picture(saved, `${key.format.picture} ${key.format.usage}`.trim())
          : bytes(5, saved, key.length),
      ),
    ),
    ...describeBackups(plan),
    ...emit(!isOn(plan, 'TS') && logicalMessage(plan)),
  ];
}

/** Under TS, all that CICS hands from task to task: a copy of the header, which says that a conversation is going on. */
export function linkedHeader(plan: ScreenPlan): GeneratedLine[] {
  if (plan.host !== 'CICS') return [];
  return standard(plan.generation)(
    entry(1, CICS_AREA),
    bytes(2, headerField(plan, 'COPY'), HEADER_LENGTH),
    logicalMessage(plan),
  );
}

/** Under LOGMES the monitor that calls a CICS Screen finds the message at the end of its area. */
function logicalMessage(plan: ScreenPlan): string | false {
  const carried = plan.host === 'CICS' && isOn(plan, 'LOGMES');
  return carried && bytes(2, headerField(plan, OPTION_FIELDS.LOGMES), messageLayout(plan).length);
}
