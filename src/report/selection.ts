import type { Difference } from '../compare/types.js';
import type { Severity } from '../design/model/index.js';
import { groupBy } from '../design/model/order.js';
import type { HunkLimits } from './hunk.js';
import type { AuditTotals, InputResult, ProgramResult, RenderOptions, ReportedFinding } from './result.js';
import { byStanding } from './summary.js';
import { countBy, figure, plural, setApartNote, someOf } from './wording.js';

/** What the formats that people read from top to bottom show at most, so that one ruined program is no flood. */
export interface Limits extends HunkLimits {
  /** Of one program. */
  differences: number;
  /** Programs that have only harmless or accepted differences. */
  quietPrograms: number;
  /** Findings of one rule, and of severity `info`. Errors and warnings are never left out. */
  infos: number;
  changes: number;
  skippedFiles: number;
  names: number;
}

const BRIEF: Limits = {
  context: 1,
  lines: 12,
  differences: 10,
  quietPrograms: 20,
  infos: 5,
  changes: 20,
  skippedFiles: 10,
  names: 20,
};
const VERBOSE: Limits = {
  context: 3,
  lines: Infinity,
  differences: Infinity,
  quietPrograms: Infinity,
  infos: Infinity,
  changes: Infinity,
  skippedFiles: Infinity,
  names: Infinity,
};

export interface Selected {
  /** To be shown in full. */
  shown: Difference[];
  /** Already shown for the program `first`. */
  repeated: { difference: Difference; first: string }[];
  /** What is left out, in words. */
  notes: string[];
}

/** Chooses what the text and Markdown reports show. It remembers the changes shown, to show each once. */
export class Selection {
  readonly limits: Limits;
  private readonly firstSeen = new Map<string, string>();
  private readonly names = {
    recovered: [] as string[],
    unverified: [] as string[],
    'design-only': [] as string[],
    'not-pacbase': [] as string[],
  };
  private readonly setApart = { lines: 0, programs: 0 };
  private quietPrograms = 0;

  constructor(readonly options: RenderOptions) {
    this.limits = options.verbose ? VERBOSE : BRIEF;
  }

  /** Undefined for a program that the summary says enough about. */
  program(program: ProgramResult): Selected | undefined {
    this.remember(program);
    const { setApart } = program.lines;
    const notes = setApart ? [setApartNote(setApart)] : [];
    if (this.options.verbose) return { shown: program.differences, repeated: [], notes };

    const { drift, unverified, harmless, accepted } = byStanding(program.differences);
    const open = [...drift, ...unverified];
    const isQuiet = open.length === 0 && (program.status === 'equivalent' || accepted.length > 0);
    if (isQuiet && ++this.quietPrograms > this.limits.quietPrograms) return undefined;
    const isUnpaired = this.options.command === 'diff' && program.status === 'design-only';
    const isFaulty = open.length > 0 || ['drifted', 'unverified', 'failed'].includes(program.status);
    if (!isQuiet && !isUnpaired && !isFaulty) return undefined;

    const { shown, repeated, rest } = this.firstShowings(program.name, open);
    if (rest.length > 0)
      notes.push(
        `${figure(rest.length)} more ${rest.every((each) => each.drift) ? 'with drift' : 'with drift or unverified'} (${classCounts(rest)}); --verbose shows all`,
      );
    if (accepted.length > 0) notes.push(`${figure(accepted.length)} accepted by the baseline`);
    if (harmless.length > 0) notes.push(`${figure(harmless.length)} harmless (${classCounts(harmless)})`);
    return { shown, repeated, notes };
  }

  private remember({ name, design, status, lines }: ProgramResult): void {
    if (design === 'recovered') this.names.recovered.push(name);
    if (status === 'design-only' || status === 'not-pacbase' || status === 'unverified')
      this.names[status].push(name);
    this.setApart.lines += lines.setApart ?? 0;
    if (lines.setApart) this.setApart.programs++;
  }

  /** Each list has its own limit, so that changes seen before never crowd out a new one. */
  private firstShowings(
    program: string,
    drift: Difference[],
  ): Omit<Selected, 'notes'> & { rest: Difference[] } {
    const shown: Selected['shown'] = [];
    const repeated: Selected['repeated'] = [];
    const rest: Difference[] = [];
    for (const difference of drift) {
      // One without lines is as short as a pointer to its first showing would be.
      const hasLines = difference.cobol.length + difference.generated.length > 0;
      const first = hasLines ? this.firstSeen.get(difference.fingerprint) : undefined;
      if ((first === undefined ? shown : repeated).length >= this.limits.differences) rest.push(difference);
      else if (first !== undefined) repeated.push({ difference, first });
      else {
        shown.push(difference);
        this.firstSeen.set(difference.fingerprint, program);
      }
    }
    return { shown, repeated, rest };
  }

  /** The findings to list by severity, and a note for each rule that has more. */
  findings(all: readonly ReportedFinding[]): Record<Severity, ReportedFinding[]> & { notes: string[] } {
    const open = (severity: Severity): ReportedFinding[] =>
      all.filter((finding) => finding.severity === severity && (this.options.verbose || !finding.accepted));
    const infos = [...groupBy(open('info'), (finding) => finding.rule)];
    const most = this.limits.infos;
    return {
      error: open('error'),
      warning: open('warning'),
      info: infos.flatMap(([, findings]) => findings.slice(0, most)),
      notes: infos
        .filter(([, findings]) => findings.length > most)
        .map(
          ([rule, findings]) =>
            `${plural(findings.length - most, `more ${rule} finding`)}; --verbose shows all`,
        ),
    };
  }

  changes(totals: AuditTotals): { shown: AuditTotals['changes']; more: number } {
    const changes = totals.changes.filter((change) => this.options.verbose || change.drift);
    const shown = changes.slice(0, this.limits.changes);
    return { shown, more: changes.length - shown.length };
  }

  /** The files that could not be read, and the first of those that were skipped. */
  passedOver({ inputs }: AuditTotals): { shown: InputResult[]; more: number } {
    const skipped = inputs.filter(({ kind }) => kind === 'skipped');
    const listed = skipped.slice(0, this.limits.skippedFiles);
    return {
      shown: [...listed, ...inputs.filter(({ kind }) => kind === 'unreadable')],
      more: skipped.length - listed.length,
    };
  }

  /** What the summary says of the programs that had no entry of their own, each remark under its label. */
  remarks({ inputs }: AuditTotals): [string, string][] {
    const list = (names: string[]): string => someOf(names, this.limits.names);
    // With no export at all, every design is recovered, and that is no news.
    const hasExport = inputs.some((input) => input.kind === 'export');
    const { lines, programs } = this.setApart;
    const unlisted = this.quietPrograms - this.limits.quietPrograms;
    const remarks: [string, string][] = [
      ['Design with no COBOL', this.options.command === 'diff' ? '' : list(this.names['design-only'])],
      ['COBOL with no design', hasExport ? list(this.names.recovered) : ''],
      ['Not from Pacbase', list(this.names['not-pacbase'])],
      ['Unverified', list(this.names.unverified)],
      ['Not compared', lines > 0 ? `${setApartNote(lines)}, in ${plural(programs, 'program')}` : ''],
      [
        'Not listed',
        unlisted > 0 ? `${plural(unlisted, 'more program')} with only harmless or accepted differences` : '',
      ],
    ];
    return remarks.filter(([, text]) => text);
  }
}

/** As `3 comment, 1 layout`. */
function classCounts(differences: readonly Difference[]): string {
  return countBy(differences, (difference) => difference.class)
    .map(([name, count]) => `${figure(count)} ${name}`)
    .join(', ');
}
