import type { SegmentCall } from '../../../design/model/index.js';
import { allAccesses, type Access } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';

/** The first value of a line that means nothing where it stands, and why. */
function problemOf(line: SegmentCall, { head, storage, side }: Access): string | undefined {
  // Line 00 with no key, a break on a View and break E outside SQL have findings of their own.
  if (line !== head && line.keySource && !line.key && side === 'server')
    return `key source ${line.keySource}, but no key to load`;
  if (line !== head && line.controlBreak && !line.key && side === 'server')
    return `control break ${line.controlBreak}, but no key to keep constant`;
  if (
    line.controlBreak === 'C' &&
    head.category !== 'R' &&
    storage !== 'sql' &&
    storage !== 'view' &&
    side === 'server'
  )
    return `control break ${line.controlBreak}, which only a list in the repetitive category has`;
  if (line.subschema && storage !== 'sql' && storage !== 'table' && storage !== 'indexed')
    return `subschema ${line.subschema}, which only a table or an indexed file has`;
  if (line.tableOrView && storage !== 'sql')
    return `table or view ${line.tableOrView}, which only an SQL Segment has`;
  if (line.organization && line.organization !== head.organization)
    return `organization ${line.organization}, and that of line 00 counts`;
  return undefined;
}

export default {
  name: 'ignored-access-value',
  severity: 'info',
  summary: 'A -CS line has a value that means nothing for its organization, its category or its line number.',
  *check(repository) {
    for (const access of allAccesses(repository).filter(({ storage }) => storage)) {
      for (const line of access.lines) {
        const problem = problemOf(line, access);
        if (problem)
          yield fault(
            access.component,
            access.code,
            line.at,
            `${access.code} has ${problem}. The value changes no code: clear it.`,
          );
      }
    }
  },
} satisfies Rule;
