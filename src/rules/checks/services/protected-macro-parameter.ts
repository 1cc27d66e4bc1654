import { isProtectedMacro } from '../../../design/macros/macro-calls.js';
import { isBusinessComponent } from '../../../design/components/services.js';
import { callFault, parameterProblems } from '../../macro-calls.js';
import type { Rule } from '../../rule.js';

export default {
  name: 'protected-macro-parameter',
  severity: 'error',
  summary: 'A parameter of ££USER or ££80EX is absent, too long, too short or not one of its values.',
  *checkProgram(program) {
    if (!isBusinessComponent(program.entity)) return;
    for (const call of program.lines.calls.filter(({ macro }) => isProtectedMacro(macro))) {
      const problems = parameterProblems(call);
      if (problems.length > 0)
        yield callFault(
          program,
          call,
          call.macro,
          `In this call of ${call.macro}, ${problems.join('; ')}. Correct the values.`,
        );
    }
  },
} satisfies Rule;
