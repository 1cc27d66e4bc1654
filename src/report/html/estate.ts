import { groupBy } from '../../design/model/order.js';
import { migrationHeadline } from '../migration.js';
import type { AuditTotals, ProgramResult, RenderOptions, ReportedFinding } from '../result.js';
import { byStanding, wasCompared } from '../summary.js';
import type { PageData, PageProgram } from './data.js';
import { ALLOWANCES, sidesOf } from './details.js';
import { INACTIVE_RULES, isOpen, type OpenDrift, prioritiesOf } from './priorities.js';

/** Keeps the few facts of each program that the overview needs. */
export class Estate {
  readonly programs: PageProgram[] = [];
  private readonly classes = new Map<string, number>();
  private readonly drift: OpenDrift = new Map();

  add(program: ProgramResult): void {
    const { name, code, library, kind, file, against, design, status, reason, lines, calls } = program;
    const { drift, unverified, harmless, accepted } = byStanding(program.differences);
    const index = this.programs.length;
    this.programs.push({
      ...{ name, code, library, kind, file, against, design, status, reason, lines, calls, index },
      counts: {
        drift: drift.length,
        unverified: unverified.length,
        harmless: harmless.length,
        accepted: accepted.length,
      },
      findings: [],
      warnings: 0,
      ready: null,
    });
    for (const difference of drift) {
      this.classes.set(difference.class, (this.classes.get(difference.class) ?? 0) + 1);
      const places = this.drift.get(difference.fingerprint) ?? {
        // The copy lets go of the file's text, which a slice of it would keep in memory.
        explanation: structuredClone(difference.explanation),
        programs: [],
      };
      this.drift.set(difference.fingerprint, places);
      if (places.programs.at(-1) !== index) places.programs.push(index);
    }
  }

  pageData(totals: AuditTotals, options: RenderOptions): PageData {
    const { findings, inputs, summary, migration } = totals;
    const hasExport = inputs.some((input) => input.kind === 'export');
    this.attach(findings);
    // A program whose own COBOL is kept agrees with production, even where its design does not.
    const inConflict = new Set(migration?.conflicts.map((conflict) => conflict.entity));
    for (const program of this.programs)
      program.ready = inConflict.has(program.code ?? program.name) ? false : readiness(program, hasExport);
    const { lines } = options.verbose ? ALLOWANCES.verbose : ALLOWANCES.sparing;
    return {
      command: options.command ?? 'audit',
      version: options.version ?? '',
      programs: this.programs,
      findings,
      inputs,
      summary,
      changes: totals.changes.map((change) => ({ ...change, ...sidesOf(change, lines) })),
      services: findings.flatMap((finding, index) => (INACTIVE_RULES.includes(finding.rule) ? index : [])),
      priorities: prioritiesOf(this.programs, this.drift, totals),
      classes: [...this.classes].sort((a, b) => b[1] - a[1]),
      migration: migration && {
        headline: migrationHeadline(migration),
        changes: migration.changes,
        conflicts: migration.conflicts.map((conflict) => ({ ...conflict, ...sidesOf(conflict, Infinity) })),
      },
    };
  }

  /** A finding is about the programs of its entity, or else about the one program of its COBOL file. */
  private attach(findings: readonly ReportedFinding[]): void {
    const byCode = groupBy(this.programs, (program) => program.code || program.name);
    const byFile = groupBy(
      this.programs.filter((program) => program.status !== 'design-only'),
      (program) => program.file,
    );
    findings.forEach((finding, index) => {
      const inFile = byFile.get(finding.file);
      for (const program of byCode.get(finding.entity) ?? (inFile?.length === 1 ? inFile : [])) {
        program.findings.push(index);
        if (isOpen(finding)) program.warnings++;
      }
    });
  }
}

function readiness(program: PageProgram, hasExport: boolean): boolean | null {
  if (!wasCompared(program)) return program.status === 'failed' ? false : null;
  const { drift, unverified, accepted } = program.counts;
  const isClean = program.status === 'identical' || program.status === 'equivalent';
  const isOpen = drift + unverified > 0 || (!isClean && accepted === 0);
  return !isOpen && program.warnings === 0 && !(hasExport && program.design === 'recovered');
}
