import { componentOptions, optionFault, wasAttempted } from '../../option-holders.js';
import type { Rule } from '../../rule.js';

/** Either option marks a single-view development, which requires both. */
const PAIRS = [
  ['LOCATION', 'ERRSERV', '<error message server>'],
  ['ERRSERV', 'LOCATION', '<monitor>-<environment>'],
] as const;

export default {
  name: 'missing-single-view-option',
  severity: 'warning',
  summary: 'A Business Component outside any Folder has one of LOCATION and ERRSERV without the other.',
  *check(repository) {
    const inFolder = new Set(
      repository.design.folders.flatMap(({ nodes }) => nodes.map(({ server }) => server)),
    );
    for (const server of componentOptions(repository)) {
      if (server.component.type !== 'S' || inFolder.has(server.component.code)) continue;
      for (const [given, needed, form] of PAIRS) {
        const option = server.options.get(given);
        if (!option || wasAttempted(needed, server)) continue;
        yield {
          ...optionFault(
            option,
            `${given} marks a single-view development, which also requires ${needed}. Enter ${needed}=${form} on the Server Dialog.`,
          ),
          subject: needed,
        };
      }
    }
  },
} satisfies Rule;
