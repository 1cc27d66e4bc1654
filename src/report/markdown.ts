import type { Difference } from '../compare/types.js';
import { markdownBlock, markdownText } from './escape.js';
import { type HunkLimits, unifiedHunk } from './hunk.js';
import { briefConflicts, migrationHeadline } from './migration.js';
import type { AuditTotals, MigrationResult, ProgramResult, Renderer, RenderOptions } from './result.js';
import { type Selected, Selection } from './selection.js';
import { standingOf, wasCompared } from './summary.js';
import {
  describeDifferences,
  describeFindings,
  describeInputs,
  designRecord,
  figure,
  matchedLines,
  plural,
  programCount,
  someOf,
  STATUSES,
  statusMeaning,
  statusName,
  where,
} from './wording.js';

/** GitHub-flavoured Markdown. Like the text report it is written as programs come, so the summary is last. */
export function markdownRenderer(options: RenderOptions): Renderer {
  const selection = new Selection(options);
  let count = 0;
  return {
    start: () => blocks([`# repac ${options.command ?? 'audit'}`]),
    program(program) {
      const selected = selection.program(program);
      if (!selected) return '';
      return blocks([count++ === 0 ? '## Programs' : '', ...programBlocks(program, selected, selection)]);
    },
    end: (totals) =>
      blocks([
        ...changeBlocks(totals, selection),
        ...migrationBlocks(totals.migration),
        ...findingBlocks(totals, selection),
        ...summaryBlocks(totals, selection),
      ]).slice(0, -1),
  };
}

function blocks(texts: readonly string[]): string {
  return texts.map((text) => text && `${text}\n\n`).join('');
}

function table(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const cell = (text: string): string => text.split('\n').map(markdownText).join('<br>');
  return [headings, headings.map(() => '---'), ...rows.map((row) => row.map(cell))].map(line).join('\n');
}

/** Each item starts with a label of ours, so that a user's text never starts a line. */
function list(items: [string, string][]): string {
  return items.map(([label, text]) => `- ${label}: ${markdownText(text)}`).join('\n');
}

function programBlocks(program: ProgramResult, selected: Selected, { limits, options }: Selection): string[] {
  const facts: [string, string | undefined][] = [
    ['File', program.file],
    ['Compared with', program.against],
    ['Design', program.design === 'recovered' ? 'recovered from the COBOL' : ''],
    ['Lines', wasCompared(program) ? matchedLines(program.lines) : ''],
    ['Reason', program.reason],
    ['Not shown', selected.notes.join('; ')],
    ...selected.repeated.map(({ difference, first }): [string, string] => [
      `Line ${difference.line}`,
      `${difference.class}, the same change as in ${first}`,
    ]),
  ];
  return [
    `### ${markdownText(program.name)}: ${statusName(program.status, options.command)}`,
    list(facts.filter((fact): fact is [string, string] => Boolean(fact[1]))),
    ...selected.shown.flatMap((difference) => differenceBlocks(difference, limits)),
  ];
}

function differenceBlocks(difference: Difference, limits: HunkLimits): string[] {
  const { header, lines } = unifiedHunk(difference, limits);
  const title = `Line ${difference.line}, ${difference.class} (${standingOf(difference)})`;
  const record = difference.origin ? ` Design record: ${designRecord(difference.origin)}.` : '';
  const explanation = difference.explanation.replace(/(?<!\.)$/, '.');
  return [
    `**${markdownText(title)}**: ${markdownText(explanation + record)}`,
    lines.length === 0
      ? ''
      : markdownBlock('diff', [
          `${header} ${difference.place}`.trimEnd(),
          ...lines.map(({ sign, text }) => sign + text),
        ]),
  ];
}

function changeBlocks(totals: AuditTotals, selection: Selection): string[] {
  const { shown, more } = selection.changes(totals);
  if (shown.length === 0) return [];
  const rows = shown.map((change) => [
    figure(change.programs.length),
    change.class,
    change.explanation,
    change.cause ? designRecord(change.cause) : '',
    someOf(change.programs, selection.limits.names),
  ]);
  return [
    '## Recurring changes',
    table(['Count', 'Class', 'Change', 'Common cause', 'Programs'], rows),
    more > 0 ? `${figure(more)} more; \`--verbose\` shows all.` : '',
  ];
}

function migrationBlocks(migration: MigrationResult | undefined): string[] {
  if (!migration) return [];
  const rows = migration.changes.map((change) => [change.entity, change.kind, where(change), change.message]);
  return [
    '## Migration',
    `${plural(rows.length, 'change')}, ${plural(migration.conflicts.length, 'conflict')}.`,
    rows.length > 0 ? table(['Entity', 'Change', 'Where', 'What was done'], rows) : '',
    ...briefConflicts(migration).flatMap((conflict) => [
      `**Conflict** in ${markdownText(`${conflict.entity} at ${where(conflict)}: ${conflict.reason}`)}`,
      conflict.generated.length + conflict.cobol.length === 0
        ? ''
        : markdownBlock('diff', [
            ...conflict.generated.map((line) => `-${line.trimEnd()}`),
            ...conflict.cobol.map((line) => `+${line.trimEnd()}`),
          ]),
    ]),
  ];
}

function findingBlocks(totals: AuditTotals, selection: Selection): string[] {
  const { error, warning, info, notes } = selection.findings(totals.findings);
  const rows = [...error, ...warning, ...info].map((finding) => [
    finding.severity + (finding.accepted ? ' (accepted)' : ''),
    finding.rule,
    finding.entity,
    finding.subject,
    where(finding),
    finding.message,
  ]);
  if (rows.length === 0) return [];
  return [
    '## Findings',
    table(['Severity', 'Rule', 'Entity', 'Subject', 'Where', 'Message'], rows),
    list(notes.map((note) => ['Not shown', note])),
  ];
}

function summaryBlocks(totals: AuditTotals, selection: Selection): string[] {
  const { summary, inputs } = totals;
  const { command } = selection.options;
  const { shown, more } = selection.passedOver(totals);
  const statuses = STATUSES.filter((status) => summary.programs[status] > 0);
  const rows = statuses.map((status) => [
    statusName(status, command),
    figure(summary.programs[status]),
    statusMeaning(status, command),
  ]);
  return [
    '## Summary',
    rows.length > 0 ? table(['Status', 'Programs', 'Meaning'], rows) : '',
    list([
      ...migrationHeadline(totals.migration),
      ['Programs', figure(programCount(summary))],
      ['Differences', `${describeDifferences(summary)}; ${matchedLines(summary.lines)}`],
      ['Findings', describeFindings(summary)],
      ...selection.remarks(totals),
      ['Inputs', describeInputs(inputs).join(', ') || 'none'],
      ...shown.map(({ kind, file, reason = 'no cause given' }): [string, string] => [
        kind === 'skipped' ? 'Skipped' : 'Unreadable',
        `${file}: ${reason}`,
      ]),
      ...(more > 0
        ? [['Not shown', `${plural(more, 'more skipped file')}; --verbose shows all`] as [string, string]]
        : []),
    ]),
  ];
}
