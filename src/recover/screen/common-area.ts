import { allEntries, type DataEntry } from '../../syntax/cobol/index.js';
import { create, type Component } from '../../design/model/index.js';
import type { RecoveryContext } from '../context.js';
import { findDescriptions, recoverDescription } from '../data/segments.js';

/** Adds the Screen's Dialog, with the Data Structure of the common area in its Complement. */
export function recoverDialog(
  context: RecoveryContext,
  screen: Component,
  area: DataEntry | undefined,
): Component {
  const dialog = create.component(screen.at, {
    library: screen.library,
    code: screen.code.slice(0, 2),
    type: screen.type,
  });
  context.builder.design.components.unshift(dialog);
  const [found] = findDescriptions(
    allEntries(area?.children.filter(({ name }) => !name.startsWith('K-')) ?? []),
  );
  if (!found) return dialog;
  const { code, recovered } = recoverDescription(context, found);
  const [only = `${code}00`, second] = recovered.flatMap((segment) =>
    segment.code.endsWith('00') ? [] : segment.code,
  );
  dialog.complement = create.dialogComplement(context.at(found.first), { commonArea: second ? code : only });
  return dialog;
}
