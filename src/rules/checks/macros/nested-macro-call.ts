import { isProtectedMacro } from '../../../design/macros/macro-calls.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'nested-macro-call',
  severity: 'error',
  summary: 'A Macro calls a Macro. The call is not expanded.',
  check: ({ design }) =>
    design.programs
      .filter(({ kind }) => kind === 'M')
      .flatMap((macro) =>
        macro.macroCalls
          .filter((call) => !call.continuation && !isProtectedMacro(call.macro))
          .map((call) =>
            fault(
              macro,
              call.macro,
              call.at,
              `Macro ${macro.code} calls Macro ${call.macro}, which a Macro cannot do. Call ${call.macro} from each caller of ${macro.code}.`,
            ),
          ),
      ),
} satisfies Rule;
