import { printable } from '../escape.js';
import { briefConflicts, migrationHeadline } from '../migration.js';
import type { AuditTotals, MigrationResult } from '../result.js';
import type { Selection } from '../selection.js';
import {
  describeDifferences,
  describeFindings,
  describeInputs,
  designRecord,
  figure,
  formOf,
  matchedLines,
  percent,
  plural,
  programCount,
  someOf,
  STATUSES,
  statusName,
  where,
} from '../wording.js';
import { COLORS, type Paint } from './style.js';

/** A message may give records on lines of their own. They are indented, so that none passes for a line of the report. */
function paragraph(message: string): string {
  return message.split('\n').map(printable).join('\n    ');
}

export function changeLines(totals: AuditTotals, selection: Selection, paint: Paint): string[] {
  const { shown, more } = selection.changes(totals);
  if (shown.length === 0) return [];
  return [
    paint.bold('Recurring changes'),
    ...shown.flatMap((change) => {
      const names = someOf(change.programs, selection.limits.names);
      const cause = change.cause ? `, common cause ${designRecord(change.cause)}` : '';
      return [
        printable(`  ${plural(change.programs.length, 'program')} (${names})${cause}`),
        `    ${paint.bold(printable(change.class))}: ${printable(change.explanation)}`,
      ];
    }),
    ...(more > 0 ? [paint.dim(`  ${figure(more)} more; --verbose shows all`)] : []),
  ];
}

export function findingLines(totals: AuditTotals, selection: Selection, paint: Paint): string[] {
  const { info, warning, error, notes } = selection.findings(totals.findings);
  return [
    ...notes.map((note) => paint.dim(printable(note))),
    // The gravest come last, where a terminal leaves them in view.
    ...[...info, ...warning, ...error].map((finding) => {
      const severity = paint[COLORS[finding.severity]](
        finding.severity + (finding.accepted ? ' (accepted)' : ''),
      );
      const about = printable([finding.entity, finding.subject].filter(Boolean).join(' '));
      const head = [severity, paint.bold(printable(finding.rule)), about && `[${about}]`].filter(Boolean);
      return `${finding.file && `${printable(where(finding))}: `}${head.join(' ')}: ${paragraph(finding.message)}`;
    }),
  ];
}

export function migrationLines(migration: MigrationResult | undefined, paint: Paint): string[] {
  if (!migration) return [];
  const { changes, conflicts } = migration;
  return [
    paint.bold(`Migration: ${plural(changes.length, 'change')}, ${plural(conflicts.length, 'conflict')}`),
    ...changes.map(
      (change) =>
        printable(`${where(change)}: ${change.kind} [${change.entity}]: `) + paragraph(change.message),
    ),
    ...briefConflicts(migration).flatMap((conflict) => [
      `${printable(where(conflict))}: ${paint.red('conflict')} ${printable(`[${conflict.entity}]: ${conflict.reason}`)}`,
      ...conflict.generated.map((line) => paint.red(`-${printable(line.trimEnd())}`)),
      ...conflict.cobol.map((line) => paint.green(`+${printable(line.trimEnd())}`)),
    ]),
  ];
}

/** Every file with `verbose`; otherwise those that were skipped or could not be read. */
export function inputLines(totals: AuditTotals, selection: Selection, paint: Paint): string[] {
  const { shown, more } = selection.passedOver(totals);
  const lines = (selection.options.verbose ? totals.inputs : shown).map((input) => {
    const detail = [formOf(input), input.reason].filter(Boolean).join(': ');
    const kind = input.kind === 'unreadable' ? paint.red(input.kind) : input.kind;
    return `${printable(input.file)}: ${kind}${detail && `: ${printable(detail)}`}`;
  });
  return more > 0
    ? [...lines, paint.dim(`${plural(more, 'more skipped file')}; --verbose shows all`)]
    : lines;
}

export function summaryLines(totals: AuditTotals, selection: Selection, paint: Paint): string[] {
  const { summary } = totals;
  const statuses = STATUSES.filter((status) => summary.programs[status] > 0).map((status) =>
    paint[COLORS[status]](
      `${figure(summary.programs[status])} ${statusName(status, selection.options.command)}`,
    ),
  );
  const share = percent(summary.lines.matched, summary.lines.total);
  const rows: [string, string][] = [
    ['Inputs', printable(describeInputs(totals.inputs).join(', '))],
    ...selection.remarks(totals).map(([label, names]): [string, string] => [label, printable(names)]),
    ['Programs', `${figure(programCount(summary))}${statuses.length > 0 ? `: ${statuses.join(', ')}` : ''}`],
    [
      'Differences',
      summary.lines.total > 0
        ? `${describeDifferences(summary)}; ${matchedLines(summary.lines)} (${share})`
        : '',
    ],
    ['Findings', describeFindings(summary)],
    ...migrationHeadline(totals.migration),
  ];
  const filled = rows.filter(([, value]) => value);
  const width = Math.max(...filled.map(([label]) => label.length));
  return filled.map(([label, value]) => `${paint.bold(label.padEnd(width))}  ${value}`);
}
