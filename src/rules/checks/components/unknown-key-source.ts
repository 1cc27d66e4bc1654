import { resolveSegmentCalls } from '../../../design/components/segment-calls.js';
import { isBusinessComponent } from '../../../design/components/services.js';
import { workNames } from '../../../design/components/work-names.js';
import { itemsOf } from '../../data.js';
import { lineFault, type Rule } from '../../rule.js';
import { didYouMean } from '../../suggest.js';

export default {
  name: 'unknown-key-source',
  severity: 'error',
  summary: 'The key source of a -CS line in a Server names an item that its View or Segment does not have.',
  *checkProgram({ entity, scope, lines: { work } }) {
    if (!isBusinessComponent(entity)) return;
    const uses = resolveSegmentCalls(entity, scope);
    for (const line of uses.flatMap(({ lines }) => lines)) {
      const [name = '', code, element = ''] =
        /^(?:1-)?(\w{4})-(\w+)(?![\w-])/.exec(line.keySource.toUpperCase()) ?? [];
      const segment = uses.find((use) => use.code === code)?.segment;
      const names = segment && itemsOf(segment, scope)?.map((item) => item.name);
      if (!names || names.includes(element) || workNames(work, scope).has(name)) continue;
      yield lineFault(
        line,
        name,
        `The key ${line.key} of ${line.segment} is loaded from ${name}, but ${code} has no item ${element}. Correct the key source.${didYouMean(element, names)}`,
      );
    }
  },
} satisfies Rule;
