import { platformOf } from '../../../design/options/options.js';
import { resolveSegmentCalls } from '../../../design/components/segment-calls.js';
import { allAccesses } from '../../accesses.js';
import { componentOptions } from '../../option-holders.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'missing-connection-table',
  severity: 'warning',
  summary: 'Under TUXEDO, a Server of type SI or ST calls no table, and so knows no database to connect to.',
  *check(repository) {
    const relational = new Set(
      allAccesses(repository).flatMap(({ storage, component }) =>
        storage === 'sql' ? component.code.slice(0, 2) : [],
      ),
    );
    for (const { component, scope, options } of componentOptions(repository)) {
      const { type, code, at } = component;
      if (!['SI', 'ST'].includes(type) || platformOf(component, scope) !== 'TUXEDO' || !options.on('CONNECT'))
        continue;
      if (
        !relational.has(code.slice(0, 2)) ||
        resolveSegmentCalls(component, scope).some(({ storage }) => storage === 'sql')
      )
        continue;
      yield fault(
        component,
        'CONNECT',
        at,
        `${code} ${type === 'SI' ? 'opens' : 'closes'} the database connection of its Dialog, and calls no table. Call one of that database on a -CS line, or enter CONNECT=NO.`,
      );
    }
  },
} satisfies Rule;
