import { findServer } from '../../../design/components/server-interface.js';
import { componentOptions, isCommunicationMonitor, judgedEntries } from '../../option-holders.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'unreachable-monitor',
  severity: 'info',
  summary: 'No Folder and no LOCATION option names a Communication Monitor, so no application reaches it.',
  *check(repository) {
    const locations = judgedEntries(repository).filter(({ option }) => option.name === 'LOCATION');
    const named = new Set([
      ...repository.design.folders.map(({ monitor, library }) =>
        findServer(monitor, repository.scope(library)),
      ),
      ...locations.map(({ value, holder }) => findServer(value.split('-')[0] ?? '', holder.scope)),
    ]);
    // A name that fits no monitor may be the one meant, and is reported where it stands.
    if (named.has(undefined)) return;
    for (const { component } of componentOptions(repository)) {
      if (!isCommunicationMonitor(component) || named.has(component)) continue;
      yield fault(
        component,
        'LOCATION',
        component.at,
        `No application names Communication Monitor ${component.code}. Enter LOCATION=${component.code}-<environment> on the Dialog of its Folder or Business Components.`,
      );
    }
  },
} satisfies Rule;
