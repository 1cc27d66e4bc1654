import { groupBy } from '../../../design/model/index.js';
import { callFault } from '../../macro-calls.js';
import type { Rule } from '../../rule.js';
import { listed } from '../../wording.js';

export default {
  name: 'missing-macro-parameter',
  severity: 'error',
  summary: 'A Macro uses a parameter for which its call gives no value.',
  *checkProgram(program) {
    for (const [call, unset] of groupBy(program.lines.unset, (one) => one.call)) {
      const names = unset.map(({ parameter }) => `$${parameter}`).sort();
      const line = unset.some(({ parameter }) => parameter >= 'A')
        ? '; $A to $J go on a continuation line'
        : '';
      yield callFault(
        program,
        call,
        call.macro,
        `Macro ${call.macro} uses ${listed(names)}, for which this call gives no value. Add the values in order, each ended by its separator${line}.`,
      );
    }
  },
} satisfies Rule;
