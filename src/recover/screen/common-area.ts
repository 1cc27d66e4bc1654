import { create, type Component } from '../../design/model/index.js';
import { CICS_AREA, COMMON_AREA, commonHeader, screenName } from '../../generate/names/screen.js';
import { allEntries } from '../../syntax/cobol/index.js';
import type { RecoveryContext } from '../context.js';
import { findDescriptions, recoverDescription } from '../data/segments.js';

/** Adds the Screen's Dialog, with the Data Structure of the common area in its Complement. */
export function recoverDialog(context: RecoveryContext, screen: Component): Component {
  const dialog = create.component(screen.at, {
    library: screen.library,
    code: screen.code.slice(0, 2),
    type: screen.type,
  });
  context.builder.design.components.unshift(dialog);
  const area = context.entry(COMMON_AREA) ?? context.entry(CICS_AREA);
  const [found] = findDescriptions(
    allEntries(area?.children.filter(({ name }) => !name.startsWith(commonHeader(screenName(screen)))) ?? []),
  );
  if (!found) return dialog;
  const { code, recovered } = recoverDescription(context, found);
  const [only = `${code}00`, second] = recovered.flatMap((segment) =>
    segment.code.endsWith('00') ? [] : segment.code,
  );
  dialog.complement = create.dialogComplement(context.at(found.first), { commonArea: second ? code : only });
  return dialog;
}
