import { REFERENCE_LIST } from '../../generate/data/references.js';
import { generateScreen } from '../../generate/screen/index.js';
import { SCREEN_WRITERS } from '../../generate/screen/operators.js';
import { COMMON_AREAS } from '../../generate/screen/storage.js';
import { create } from '../../design/model/index.js';
import { ORGANIZATIONS } from '../../design/components/segment-calls.js';
import { recoverAccesses } from '../access/index.js';
import type { RecoveryContext } from '../context.js';
import { finishOwnSkeleton } from '../online/index.js';
import { variantOf } from '../online/reading.js';
import { enterOptions } from '../sql/options.js';
import type { Recovery } from '../types.js';
import { recoverDialog } from './common-area.js';
import { recoverFieldUses, recoverFields } from './fields.js';
import { recoverForeignScreen } from './foreign.js';
import { recoverCalls } from './servers.js';
import { recoverUses } from './uses.js';

/** Names that repac's skeleton has and Pacbase's lacks. Two of them are enough, so that one edit cannot hide it. */
const OWN_NAMES = ['CATM-CA', 'XEMLB', 'XEMRO', 'ACCESS-STATUS'];

export function isScreen(context: RecoveryContext): boolean {
  return ['END-OF-DISPLAY', 'END-OF-RECEPTION'].some((label) => context.paragraph(label));
}

/** Reads a Screen or a TUI client. On repac's skeleton, the code of the automatic functions gives the design lines behind it. */
export function recoverScreen(context: RecoveryContext): Recovery {
  const { at, fields } = context.definition();
  const screen = create.component(at, { ...fields, variant: variantOf(context) });
  context.builder.design.components.push(screen);
  if (OWN_NAMES.filter((name) => context.entry(name)).length < 2)
    return recoverForeignScreen(context, screen);

  const accesses = recoverAccesses(context);
  const { calls, tracksPresence, isClient } = recoverCalls(context, screen);
  screen.segmentCalls = recoverUses(context, accesses, calls);
  if (
    isClient &&
    screen.segmentCalls.every(({ organization }) => !organization || organization in ORGANIZATIONS.client)
  )
    screen.type = 'C';
  const dialog = recoverDialog(
    context,
    screen,
    context.entry(COMMON_AREAS.CICS) ?? context.entry(COMMON_AREAS.plain),
  );
  screen.fields = recoverFields(context, screen);
  recoverFieldUses(context, screen);
  enterOptions(dialog, [tracksPresence && 'INICHECK=YES']);
  const deleted = !context.keepsEdits && context.doubts.has('gap');
  enterOptions(screen, [
    !context.paragraph('F0160') && !deleted && 'NOOCF=YES',
    context.entry(REFERENCE_LIST) !== undefined && 'REFER=YES',
  ]);
  return finishOwnSkeleton(context, screen, accesses, {
    generate: generateScreen,
    operators: SCREEN_WRITERS,
  });
}
