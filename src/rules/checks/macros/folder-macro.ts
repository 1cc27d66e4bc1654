import { isProtectedMacro } from '../../../design/macros/macro-calls.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'folder-macro',
  severity: 'info',
  summary:
    "A Folder calls a Macro. Its lines are for the Folder's own program, which repac does not generate.",
  *check(repository) {
    for (const folder of repository.design.folders)
      for (const { macro, continuation, at } of folder.macroCalls) {
        if (
          continuation ||
          isProtectedMacro(macro) ||
          !repository.scope(folder.library).find('programs', macro)
        )
          continue;
        const message = `Folder ${folder.code} calls Macro ${macro}, and repac generates no program for a Folder. If those lines are needed, call the Macro from the Folder's monitor.`;
        yield fault(folder, macro, at, message);
      }
  },
} satisfies Rule;
