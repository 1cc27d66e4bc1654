import { isComplete } from '../../macro-calls.js';
import { lineFault, type Rule } from '../../rule.js';

export default {
  name: 'unknown-linked-file',
  severity: 'error',
  summary: 'The result or source code of a -CD line names no other file of the Program.',
  *checkProgram(program) {
    for (const { call, code } of isComplete(program) ? program.files : []) {
      for (const field of ['result', 'source'] as const) {
        const linked = call[field];
        if (!linked || program.files.some((other) => other.code === linked && linked !== code)) continue;
        yield lineFault(
          call,
          code,
          `The ${field} code of file ${code} is ${linked}, which is no other file of ${program.entity.code}. Add its -CD line, or correct the code.`,
        );
      }
    }
  },
} satisfies Rule;
