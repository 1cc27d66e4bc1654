import { declaredMethods, segmentSql } from '../../../design/sql/customizations.js';
import { callFault } from '../../macro-calls.js';
import { calledMethods } from '../../methods.js';
import type { Rule } from '../../rule.js';
import { didYouMean } from '../../suggest.js';

export default {
  name: 'undeclared-extraction-method',
  severity: 'error',
  summary:
    '££80EX names a method that the -GG lines of its Segment do not declare, or a Segment that the component does not call.',
  *checkProgram(program) {
    for (const { name, code, calls, accessed, segment, declared } of calledMethods(program)) {
      if (!accessed) {
        yield callFault(
          program,
          calls[0],
          name,
          `Extraction method ${name} is called on ${code}, which no -CS line of ${program.entity.code} calls. Add the line, or correct $2.`,
        );
      } else if (
        segment &&
        !declared &&
        !segmentSql(segment).problems.some(({ codes }) => codes.includes(name))
      ) {
        const hint = didYouMean(
          name,
          declaredMethods(segment).map((method) => method.name),
        );
        yield callFault(
          program,
          calls[0],
          name,
          `The -GG lines of ${segment.code} declare no extraction method ${name}. Add "SQL EX ${name}" and its clauses there, or correct $4.${hint}`,
        );
      }
    }
  },
} satisfies Rule;
