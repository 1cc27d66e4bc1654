import { isProgram } from '../../../design/model/index.js';
import { ACCESS_OPERATORS, ALL_OPERATORS } from '../../../design/code/operators.js';
import { hasParameter } from '../../fields.js';
import { lineFault, type Rule } from '../../rule.js';
import { didYouMean } from '../../suggest.js';

const KNOWN = new Set(ALL_OPERATORS);
const ONLINE_ONLY = new Set([...Object.keys(ACCESS_OPERATORS), 'GF', 'GFA', 'GFR', 'OTP', 'OSC', 'OSD']);

export default {
  name: 'unknown-operator',
  severity: 'error',
  summary: 'A -P line has an operator that does not exist, or an online one in a batch Program.',
  *checkProgram({ entity, lines }) {
    for (const line of lines.procedure) {
      const { operator } = line;
      if (isProgram(entity) && ONLINE_ONLY.has(operator)) {
        yield lineFault(
          line,
          operator,
          `Operator ${operator} is for Screens and Servers, and ${entity.code} is a batch Program. Use a batch operator, or COB.`,
        );
      } else if (!KNOWN.has(operator) && !hasParameter(operator)) {
        yield lineFault(
          line,
          operator,
          `${operator} is not a known operator. Correct it, or write the statement with COB.${didYouMean(operator, KNOWN)}`,
        );
      }
    }
  },
} satisfies Rule;
