import { groupBy } from '../../design/model/order.js';
import type { AuditTotals, ReportedFinding } from '../result.js';
import { plural, someOf } from '../wording.js';
import type { PageProgram, Priority } from './data.js';

export const INACTIVE_RULES = ['inactive-user-service', 'inactive-extraction-method'];

/** By fingerprint, the drift that no baseline accepts and the indexes of the programs that have it. */
export type OpenDrift = Map<string, { explanation: string; programs: number[] }>;

export function isOpen(finding: ReportedFinding): boolean {
  return finding.severity !== 'info' && !finding.accepted;
}

const NAMES = 5;

/**
 * What to do, in order: what hides part of the estate, what stops generation, what falls silent after migration,
 * then drift, starting with the changes that settle the most programs at once.
 */
export function prioritiesOf(programs: PageProgram[], drift: OpenDrift, totals: AuditTotals): Priority[] {
  const open = totals.findings.filter(isOpen);
  const inactive = open.filter((finding) => INACTIVE_RULES.includes(finding.rule));
  const others = open.filter((finding) => !INACTIVE_RULES.includes(finding.rule));
  const hasExport = totals.inputs.some((input) => input.kind === 'export');
  const names = (keep: (program: PageProgram) => boolean): string[] =>
    programs.filter(keep).map((program) => program.name);
  return [
    ...about(
      totals.inputs.filter((input) => input.kind === 'unreadable').map((input) => input.file),
      { tone: 'bad', target: 'inputs', detail: 'This report says nothing of' },
      (count) => `Mend ${plural(count, 'file')} that could not be read`,
    ),
    ...about(
      names((program) => program.status === 'failed'),
      { tone: 'bad', target: 'programs/failed', detail: 'No comparison was made for' },
      (count) => `Look into ${plural(count, 'program')} that failed`,
    ),
    ...about(
      (totals.migration?.conflicts ?? []).map((conflict) => conflict.entity),
      { tone: 'bad', target: 'migration', detail: 'These edits are not in the migrated design of' },
      (count) => `Settle ${plural(count, 'conflict')}`,
    ),
    ...byRule(others, 'error'),
    ...about(
      inactive.map((finding) => `${finding.subject} in ${finding.entity}`),
      { tone: 'bad', target: 'services', detail: 'After migration, nothing will reach' },
      (count) => `Repair ${plural(count, 'inactive service')}`,
    ),
    ...driftPriorities(programs, drift, totals),
    ...about(
      names((program) => program.status === 'unverified' && program.counts.unverified > 0),
      { tone: 'warn', target: 'programs/unverified', detail: 'Some code was not compared in' },
      (count) => `Check ${plural(count, 'unverified program')}`,
    ),
    ...about(
      names((program) => hasExport && program.design === 'recovered'),
      { tone: 'warn', target: 'programs/recovered', detail: 'No export holds the design of' },
      (count) => `Export or recover ${plural(count, 'missing design')}`,
    ),
    ...byRule(others, 'warning'),
  ];
}

/** One priority about a list of names, or none when it is empty. `detail` is completed by the names. */
function about(
  names: string[],
  priority: Omit<Priority, 'title'>,
  title: (count: number) => string,
): Priority[] {
  if (names.length === 0) return [];
  const detail = `${priority.detail} ${someOf([...new Set(names)], NAMES)}.`;
  return [{ ...priority, title: title(names.length), detail }];
}

function byRule(findings: ReportedFinding[], severity: 'error' | 'warning'): Priority[] {
  const groups = groupBy(
    findings.filter((finding) => finding.severity === severity),
    (finding) => finding.rule,
  );
  return [...groups]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([rule, group]) => ({
      tone: severity === 'error' ? 'bad' : 'note',
      title: `${severity === 'error' ? 'Mend' : 'Review'} ${plural(group.length, `${rule} ${severity}`)}`,
      detail: group[0].message.split('\n')[0] ?? '',
      target: `findings/${rule}`,
    }));
}

function driftPriorities(programs: PageProgram[], drift: OpenDrift, { changes }: AuditTotals): Priority[] {
  const causes = new Map(changes.map((change) => [change.fingerprint, change.cause?.entity]));
  const all = [...drift].map(([fingerprint, places]) => ({ fingerprint, ...places }));
  // Several changes with one cause are one decision.
  const shared = groupBy(
    all.filter((change) => change.programs.length > 1),
    ({ fingerprint }) => causes.get(fingerprint) ?? fingerprint,
  );
  const recurring = [...shared.values()]
    .map((group) => ({ group, count: new Set(group.flatMap((change) => change.programs)).size }))
    .sort((a, b) => b.count - a.count)
    .map(({ group: [{ fingerprint, explanation }, ...rest], count }): Priority => {
      const cause = causes.get(fingerprint);
      const what = plural(rest.length + 1, 'change') + (cause ? ` from ${cause}` : '');
      return {
        tone: 'warn',
        title: `Decide on ${what}, seen in ${plural(count, 'program')}`,
        detail: explanation,
        target: `changes/${cause ?? fingerprint}`,
      };
    });
  const own = groupBy(
    all.filter((change) => change.programs.length === 1),
    (change) => programs[change.programs[0] ?? 0],
  );
  const single = [...own]
    .sort((a, b) => b[1].length - a[1].length)
    .map(([program, group]): Priority => ({
      tone: 'warn',
      title: `Review ${plural(group.length, 'change')} in ${program?.name}`,
      detail: group[0].explanation,
      target: `program/${program?.index}`,
    }));
  return [...recurring, ...single];
}
