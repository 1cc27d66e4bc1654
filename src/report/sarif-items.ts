/** What each SARIF result says, whether it comes from a difference, a program, a finding or a conflict. */
import type { Difference } from '../compare/types.js';
import type { Position, Severity } from '../design/model/index.js';
import { OTHER_FINDINGS } from '../rules/other-findings.js';
import { RULES } from '../rules/registry.js';
import type { AuditTotals, ProgramResult, RenderOptions, ReportedFinding } from './result.js';
import { standingOf, type Standing } from './summary.js';

export type Level = 'error' | 'warning' | 'note';

export interface Rule {
  id: string;
  title: string;
  /** What such a result means, and what to do about it. */
  description: string;
}

export interface Item {
  rule: Rule;
  level: Level;
  message: string;
  entity: string;
  at: Position;
  lineCount?: number;
  related?: Position & { entity: string };
  /** What stays the same when lines move. */
  identity: string[];
}

const LEVELS: Record<Severity, Level> = { error: 'error', warning: 'warning', info: 'note' };

const SUMMARIES = new Map([...RULES, ...OTHER_FINDINGS].map(({ name, summary }) => [name, summary]));

const CLASSES: Record<Difference['class'], string> = {
  'specific-code': "The specific code differs: -P lines, the program's own or a Macro's.",
  work: 'The working fields of the -W lines differ.',
  beginning: 'The -B lines differ.',
  segment: 'The layout of a Segment differs.',
  file: 'The description of a file differs.',
  report: 'The code or the layout of a Report differs.',
  sql: 'An SQL statement differs.',
  service: 'A user service or an extraction method differs, or code runs for another one.',
  skeleton: 'Something that the generator writes by itself differs.',
  'hand-written': 'A line bears the marks of an edit by hand.',
  replaced: 'The COBOL has the name of a design, but was not generated from it.',
  'missing-program': 'A design has no COBOL among the inputs.',
  environment: 'What stands above the DATA DIVISION differs.',
  data: 'The DATA DIVISION differs.',
  procedure: 'The PROCEDURE DIVISION differs.',
  'unrecognised-skeleton':
    'The program stands on a skeleton that repac does not generate, and that skeleton was not compared.',
  'not-generated': 'The design asks for code that repac does not generate.',
  'unknown-code': 'The code looks generated, but in a form that repac does not know.',
  'missing-member': 'A copybook that was not found stands in the place of other code.',
  'not-proved': 'The code could not be proved to do the same.',
  sequence: 'The sequence numbers differ.',
  tags: 'The tags in columns 73-80 differ.',
  layout: 'Spacing and line breaks differ.',
  comment: 'Comments differ.',
  title: 'The titles of functions differ.',
  spelling: 'The same statements are spelled another way.',
  constants: 'Generation constants differ that the code does not use.',
  identification: 'The comment entries of the IDENTIFICATION DIVISION differ.',
  structure: 'The code is arranged another way, and is proved to do the same.',
};

const STANDINGS: Record<Exclude<Standing, 'accepted'>, [title: string, advice: string]> = {
  drift: [
    'Drift from the design',
    'This counts as drift. Bring the two back into line, or accept it in a baseline.',
  ],
  unverified: [
    'Code that was not compared',
    'Nobody can say that it has no drift. Check it, and accept it in a baseline.',
  ],
  harmless: ['Harmless difference from the design', 'It cannot change what the program does.'],
};

const ONE_SIDED: Rule = {
  id: 'drift/unpaired',
  title: 'A program on one side only',
  description: 'Only one of the two folders has this program, so it was added, removed or renamed.',
};

const CONFLICT: Rule = {
  id: 'migration/conflict',
  title: 'An edit that could not be carried into the design',
  description:
    'The migrated program is not proved to do what production does. Settle the conflict in the design, and migrate again.',
};

function findingRule(id: string): Rule {
  const title = SUMMARIES.get(id) ?? id;
  return {
    id,
    title,
    description: `${title} The message says what to do. A settings file can change its severity or turn it off.`,
  };
}

/** What a baseline accepts is left out: GitHub takes no notice of a suppression, and would raise an alert for it. */
export function programItems(program: ProgramResult, { verbose, command }: RenderOptions): Item[] {
  const { name, file, status, reason = '' } = program;
  const whole = { entity: name, at: { file, line: 0 }, message: `${name}: ${reason}`, identity: [name] };
  const items: Item[] = [];
  if (status === 'design-only' && command === 'diff')
    items.push({ ...whole, rule: ONE_SIDED, level: 'warning' });
  if (status === 'failed' && !program.accepted)
    items.push({ ...whole, rule: findingRule('failed-program'), level: 'error' });
  for (const difference of program.differences) {
    const standing = standingOf(difference);
    if (standing === 'accepted' || (standing === 'harmless' && !verbose)) continue;
    const [title, advice] = STANDINGS[standing];
    items.push({
      rule: {
        id: `${standing}/${difference.class}`,
        title: `${title}: ${difference.class}`,
        description: `${CLASSES[difference.class]} ${advice}`,
      },
      level: standing === 'harmless' ? 'note' : 'warning',
      message: `${[name, difference.place].filter(Boolean).join(', ')}: ${difference.explanation}`,
      entity: name,
      at: { file, line: difference.line },
      lineCount: difference.cobol.length,
      related: difference.origin ?? undefined,
      identity: [name, difference.key],
    });
  }
  return items;
}

export function findingItems(findings: readonly ReportedFinding[]): Item[] {
  return findings
    .filter(({ accepted }) => !accepted)
    .map((finding) => ({
      rule: findingRule(finding.rule),
      level: LEVELS[finding.severity],
      message: finding.message,
      entity: finding.entity,
      at: finding,
      identity: [finding.entity, finding.subject],
    }));
}

export function conflictItems({ migration }: AuditTotals): Item[] {
  return (migration?.conflicts ?? []).map((conflict) => ({
    rule: CONFLICT,
    level: 'warning',
    message: conflict.reason,
    entity: conflict.entity,
    at: conflict,
    lineCount: conflict.cobol.length,
    identity: [conflict.entity, ...conflict.cobol.map((line) => line.slice(6, 72).trim())],
  }));
}
