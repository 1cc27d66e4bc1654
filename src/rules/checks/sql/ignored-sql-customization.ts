import { groupBy } from '../../../design/model/index.js';
import { resolveSegmentCalls } from '../../../design/components/segment-calls.js';
import { segmentSql } from '../../../design/sql/customizations.js';
import { componentOptions, wasAttempted } from '../../option-holders.js';
import { fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

export default {
  name: 'ignored-sql-customization',
  severity: 'info',
  summary:
    'A Screen or Server without PACSQL accesses a Segment whose -GG lines customize a standard access.',
  *check(repository) {
    for (const user of componentOptions(repository)) {
      const { component, scope } = user;
      if (wasAttempted('PACSQL', user)) continue;
      const customized = resolveSegmentCalls(component, scope).filter(
        ({ storage, segment }) =>
          storage === 'sql' &&
          segment &&
          segmentSql(segment).accesses.some(({ code, standard }) => code === standard),
      );
      if (customized.length === 0) continue;
      const codes = listed(groupBy(customized, ({ code }) => code).keys(), 'and', 6);
      yield fault(
        component,
        'PACSQL',
        component.at,
        `The -GG lines of ${codes} customize SQL accesses, and ${component.code} ignores them. Enter PACSQL=YES to apply them, or PACSQL=NO to confirm.`,
      );
    }
  },
} satisfies Rule;
