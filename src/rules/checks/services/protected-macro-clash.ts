import {
  USER_SERVICE_MACRO,
  isProtectedMacro,
  type ResolvedCall,
} from '../../../design/macros/macro-calls.js';
import { isBusinessComponent } from '../../../design/components/services.js';
import { callFault, parameterProblems, valueOf } from '../../macro-calls.js';
import type { Rule } from '../../rule.js';
import { placeOf } from '../../wording.js';

function labelOf(call: ResolvedCall): string {
  return call.macro === USER_SERVICE_MACRO
    ? `F${valueOf(call, '1')}${valueOf(call, '2')}`
    : `F80${valueOf(call, '1')}`;
}

export default {
  name: 'protected-macro-clash',
  severity: 'error',
  summary: 'Two calls of the protected Macros in one component yield the same subfunction.',
  *checkProgram(program) {
    if (!isBusinessComponent(program.entity)) return;
    const taken = new Map<string, ResolvedCall>();
    for (const call of program.lines.calls) {
      if (!isProtectedMacro(call.macro) || parameterProblems(call).length > 0) continue;
      const label = labelOf(call);
      const first = taken.get(label);
      if (!first) taken.set(label, call);
      else
        yield callFault(
          program,
          call,
          label,
          `This call of ${call.macro} yields ${label}, and so does the one at ${placeOf(first.at, call.at)}. Give it another code.`,
        );
    }
  },
} satisfies Rule;
