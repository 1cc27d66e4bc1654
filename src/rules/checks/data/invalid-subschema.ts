import type { SegmentCall } from '../../../design/model/index.js';
import { isFirstLine } from '../../../design/components/segment-calls.js';
import { allAccesses, type Access } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

function problemOf(line: SegmentCall, { head }: Access): string | undefined {
  if (line.subschema === '') return undefined;
  if (!/^\d$/.test(line.subschema)) return 'which is no digit. Use 1 to 9, or 0 for subschema 10';
  if (head.organization !== 'V') return undefined;
  if (!['2', '3'].includes(line.subschema))
    return 'but an indexed file takes only 2, a secondary key, or 3, one with duplicates. Correct it or clear it';
  return isFirstLine(line)
    ? 'a secondary key, on line 00. Give the primary key on line 00, and this one on a later line'
    : undefined;
}

export default {
  name: 'invalid-subschema',
  severity: 'error',
  summary: 'A subschema is no digit or, on an indexed file, is not 2 or 3 or stands on line 00.',
  *check(repository) {
    for (const access of allAccesses(repository)) {
      for (const line of access.lines) {
        const problem = problemOf(line, access);
        if (problem)
          yield fault(
            access.component,
            access.code,
            line.at,
            `${access.code} has subschema ${line.subschema}, ${problem}.`,
          );
      }
    }
  },
} satisfies Rule;
