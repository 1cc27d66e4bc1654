import { ERROR_SEGMENT, ORGANIZATIONS } from '../../design/components/segment-calls.js';
import { create, type Component } from '../../design/model/index.js';
import { ACCESS_STATUS } from '../../generate/names/access.js';
import {
  ATTRIBUTE_TABLE,
  COUNTS_RECORD,
  END_OF_DISPLAY,
  END_OF_RECEPTION,
  ERROR_RECORDS,
  ERROR_ROW,
  ERROR_TEXT,
  FLAGS_RECORD,
  HOST_VARIANTS,
  TOP_ACTION,
  fieldArea,
  foundFlag,
  screenName,
} from '../../generate/names/screen.js';
import { SCREEN_WRITERS, generateScreen } from '../../generate/screen/parts.js';
import { recoverAccesses } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import { hostOf } from '../online/declarations.js';
import { finishOwnSkeleton } from '../online/index.js';
import { enterOptions } from '../sql/options.js';
import type { Recovery } from '../types.js';
import { recoverDialog } from './common-area.js';
import { recoverFieldUses, recoverFields } from './fields.js';
import { recoverForeignScreen } from './foreign.js';
import { backupLengths, flagsShown } from './options.js';
import { recoverCalls } from './servers.js';
import { recoverUses } from './uses.js';

/** Names that repac's skeleton has and Pacbase's lacks. Two of them are enough, so that one edit cannot hide it. */
const OWN_NAMES = [TOP_ACTION, ERROR_TEXT, ERROR_ROW, ACCESS_STATUS];

export function isScreen(context: RecoveryContext): boolean {
  return [END_OF_DISPLAY, END_OF_RECEPTION].some((label) => context.paragraph(label));
}

/**
 * The Segments of the -CS lines, also those that the Screen only describes. Each has a flag, except the error message
 * record. That one stands before the Screen's input area, where no -W line can put a record.
 */
function usedSegments(context: RecoveryContext, screen: Component): string[] {
  const flagged = (context.entry(FLAGS_RECORD)?.children ?? []).flatMap(
    ({ name }) => foundFlag.read(name) ?? [],
  );
  const [messages, input] = [context.entry(ERROR_SEGMENT), context.entry(fieldArea('I', screenName(screen)))];
  return messages && input && messages.first < input.first ? [...flagged, ERROR_SEGMENT] : flagged;
}

/** Reads a Screen or a TUI client. On repac's skeleton, the code of the automatic functions gives the design lines behind it. */
export function recoverScreen(context: RecoveryContext): Recovery {
  const { at, fields } = context.definition();
  const screen = create.component(at, { ...fields, variant: HOST_VARIANTS[hostOf(context)] });
  context.builder.design.components.push(screen);
  if (OWN_NAMES.filter((name) => context.entry(name)).length < 2)
    return recoverForeignScreen(context, screen);

  const accesses = recoverAccesses(context, usedSegments(context, screen));
  const { calls, tracksPresence, isClient } = recoverCalls(context, screen);
  screen.segmentCalls = recoverUses(context, accesses, calls);
  const lengths = backupLengths(context, screen);
  // Limitation P gives the code of organization U, which a Screen with the options of a client cannot have.
  if (tracksPresence || lengths.length > 0 || screen.general.some(({ kind }) => kind === 'O'))
    for (const line of screen.segmentCalls.filter(({ organization }) => organization === 'U'))
      Object.assign(line, { organization: 'V', limitation: 'P' });
  const fitsClient = screen.segmentCalls.every(
    ({ organization }) => !organization || organization in ORGANIZATIONS.client,
  );
  if ((isClient || lengths.length > 0) && fitsClient) screen.type = 'C';
  const dialog = recoverDialog(context, screen);
  screen.fields = recoverFields(context, screen);
  recoverFieldUses(context, screen);
  enterOptions(dialog, [tracksPresence && 'INICHECK=YES']);
  enterOptions(screen, [...flagsShown(context, screen).map((name) => `${name}=YES`), ...lengths]);
  return finishOwnSkeleton(context, screen, accesses, {
    generate: generateScreen,
    operators: SCREEN_WRITERS,
    optionalRecords: [ATTRIBUTE_TABLE, COUNTS_RECORD, ERROR_RECORDS],
  });
}
