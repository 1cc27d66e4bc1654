import { isProtectedMacro } from '../../../design/macros/macro-calls.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'protected-macro-redefined',
  severity: 'warning',
  summary:
    'The design gives lines of its own to ££USER or ££80EX. They are built in, and the lines are ignored.',
  check: ({ design }) =>
    design.programs
      .filter(
        (macro) =>
          isProtectedMacro(macro.code) &&
          macro.procedure.length + macro.work.length + macro.beginning.length > 0,
      )
      .map((macro) =>
        fault(
          macro,
          macro.code,
          macro.at,
          `${macro.code} is a protected Macro and cannot be redefined, so these lines are ignored. Remove them, or rename the Macro.`,
        ),
      ),
} satisfies Rule;
