import { isBusinessComponent } from '../../../design/components/services.js';
import { componentOptions, isCommunicationMonitor, wasAttempted } from '../../option-holders.js';
import { fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

const WORK_FILE_OPTIONS = {
  WORKFILB: 'WORKFILB=<Block or external name>',
  WORKFILS: 'WORKFILS=<Segment>',
  WORKFILO: 'WORKFILO=<V, H or W>',
} as const;

export default {
  name: 'missing-work-file-option',
  severity: 'error',
  summary:
    'A Communication Monitor lacks WORKFILB, WORKFILS or WORKFILO, or has it only from a Server Dialog.',
  *check(repository) {
    for (const monitor of componentOptions(repository)) {
      const { component, scope, options } = monitor;
      if (!isCommunicationMonitor(component)) continue;
      const dialog = scope.dialogOf(component);
      const inServerDialog = dialog !== undefined && isBusinessComponent(dialog);
      const names = (Object.keys(WORK_FILE_OPTIONS) as (keyof typeof WORK_FILE_OPTIONS)[]).filter(
        (name) => !wasAttempted(name, monitor) || (inServerDialog && options.get(name)?.source === 'dialog'),
      );
      if (names.length === 0) continue;
      const place = inServerDialog
        ? `its own -GO lines: Server Dialog ${dialog.code} cannot hand them down`
        : 'its -GO lines or those of its Dialog';
      const lines = listed(names.map((name) => WORK_FILE_OPTIONS[name]));
      yield fault(
        component,
        names.join(' '),
        component.at,
        `Communication Monitor ${component.code} does not fully describe its work file. Enter ${lines} on ${place}.`,
      );
    }
  },
} satisfies Rule;
