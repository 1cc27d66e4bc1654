import { groupBy, type Report } from '../../../design/model/index.js';
import { fault, type Fault, type Rule } from '../../rule.js';
import { migrationCheck } from '../../wording.js';

function* faultsOf(report: Report): Generator<Fault> {
  const labels = [...groupBy(report.labels, ({ number }) => number)].sort(([a], [b]) => a - b);
  const defined = new Set([0, ...labels.map(([number]) => number)]);
  for (const [number, [line]] of groupBy(report.lines, ({ label }) => label)) {
    const message = `Report ${report.code} prints label ${number}, which it does not define, so the line has no text. Define the label, even blank, or use label 0.`;
    if (!defined.has(number)) yield fault(report, `label ${number}`, line.at, message + migrationCheck());
  }
  for (const [rank, [number, [label]]] of labels.entries()) {
    const before = labels[rank - 1]?.[0] ?? 0;
    const message = `The labels of Report ${report.code} ${before > 0 ? `go from ${before} to` : 'start at'} ${number}. Number them without a gap.`;
    if (number > before + 1) yield fault(report, `gap ${number}`, label.at, message + migrationCheck());
  }
}

export default {
  name: 'report-label-number',
  severity: 'info',
  summary:
    'The label numbers of a Report have a gap, or a printed line names a label that is not defined. repac takes such a label for a blank one.',
  check: ({ design }) => design.reports.flatMap((report) => [...faultsOf(report)]),
} satisfies Rule;
