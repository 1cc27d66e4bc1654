import { groupBy } from '../../../design/model/index.js';
import { findServer } from '../../../design/components/server-interface.js';
import { componentOptions, isCommunicationMonitor, optionFault, wasAttempted } from '../../option-holders.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'missing-database-option',
  severity: 'warning',
  summary:
    'A Communication Monitor has a relational work file or Folder but no BASE, or BASE but no BASELOC.',
  *check(repository) {
    const folders = groupBy(repository.design.folders, ({ monitor }) => monitor);
    for (const monitor of componentOptions(repository)) {
      const { component, scope, options } = monitor;
      if (!isCommunicationMonitor(component)) continue;
      const base = options.get('BASE');
      if (base && base.value !== 'THREAD' && !wasAttempted('BASELOC', monitor)) {
        yield {
          ...optionFault(
            base,
            'BASE needs BASELOC beside it; LOCAL is assumed. Enter BASELOC=LOCAL or BASELOC=REMOTE.',
          ),
          subject: 'BASELOC',
        };
      }
      if (wasAttempted('BASE', monitor)) continue;
      const relational = (folders.get(component.code) ?? [])
        .flatMap(({ nodes }) => nodes)
        .find(({ server }) =>
          findServer(server, scope)?.segmentCalls.some(({ organization }) => organization === 'H'),
        );
      const user =
        options.value('WORKFILO') === 'H' ? 'Its work file' : relational && `Component ${relational.server}`;
      if (user) {
        yield fault(
          component,
          'BASE',
          component.at,
          `Communication Monitor ${component.code} connects to no database. ${user} uses a relational table: enter BASE=<Database Block> and BASELOC.`,
        );
      }
    }
  },
} satisfies Rule;
