import { groupBy } from '../../../design/model/index.js';
import { fault, type Rule } from '../../rule.js';

export default {
  name: 'segment-without-data-structure',
  severity: 'info',
  summary: 'The design holds a Segment but not its Data Structure, which says whether it is a Logical View.',
  *check(repository) {
    for (const [code, [segment]] of groupBy(repository.design.segments, (one) => one.code.slice(0, 2))) {
      if (repository.all('dataStructures', code).length > 0) continue;
      yield fault(
        segment,
        code,
        segment.at,
        `Segment ${segment.code} belongs to Data Structure ${code}, which is not in the design. Add it to the export.`,
      );
    }
  },
} satisfies Rule;
