import { groupBy, type Report } from '../../../design/model/index.js';
import { fault, type Fault, type Rule } from '../../rule.js';

function* faultsOf(report: Report): Generator<Fault> {
  // A label with no text is a blank line, so any label number is sound.
  const parts = [
    ['category', report.categories.map(({ code }) => code)],
    ['structure', [...report.fields, ...report.steps].map(({ structure }) => structure)],
  ] as const;
  for (const [part, known] of parts) {
    const defined = new Set<string | number>([0, ...known]);
    for (const [name, [line]] of groupBy(report.lines, (one) => one[part])) {
      if (defined.has(name)) continue;
      yield fault(
        report,
        `${part} ${name}`,
        line.at,
        `Report ${report.code} prints ${part} ${name}, which it does not define. Define it, or correct this line.`,
      );
    }
  }
}

export default {
  name: 'report-reference',
  severity: 'warning',
  summary: 'A printed line of a Report names a category or a structure that the Report does not define.',
  check: ({ design }) => design.reports.flatMap((report) => [...faultsOf(report)]),
} satisfies Rule;
