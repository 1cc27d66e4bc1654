import type { SegmentCall } from '../../../design/model/index.js';
import { isUsed } from '../../../design/components/segment-calls.js';
import { components } from '../../accesses.js';
import { fault, type Rule } from '../../rule.js';
import { listed } from '../../wording.js';

const CLOSED_FIELDS = {
  limitation: 'generation limitation',
  reception: 'Reception',
  display: 'Display',
  previous: 'previous Segment',
  keySource: 'key source',
  key: 'key',
  controlBreak: 'control break',
  subschema: 'subschema',
} as const;

function problemOf(line: SegmentCall): string | undefined {
  if (line.organization !== '2') return `has organization ${line.organization}. Use 2`;
  const filled = Object.entries(CLOSED_FIELDS).filter(([field]) =>
    isUsed(line[field as keyof typeof CLOSED_FIELDS]),
  );
  return filled.length > 0
    ? `takes only a Server and a Segment. Clear its ${listed(filled.map(([, label]) => label))}`
    : undefined;
}

export default {
  name: 'initialization-server-call',
  severity: 'error',
  summary:
    'A component of type IT has more than one Server call line, or one that is not a bare call of organization 2.',
  *check(repository) {
    for (const { component, accesses } of components(repository)) {
      if (component.type !== 'IT') continue;
      const [first, second] = accesses
        .filter(({ storage }) => storage === 'call')
        .flatMap(({ lines }) => lines);
      const problem = first && problemOf(first);
      if (second) {
        yield fault(
          component,
          second.segment,
          second.at,
          `${component.code} is of type IT, and can have only one Server call line. Remove this one.`,
        );
      } else if (problem) {
        yield fault(
          component,
          first.segment,
          first.at,
          `The Server call of ${component.code}, a component of type IT, ${problem}.`,
        );
      }
    }
  },
} satisfies Rule;
