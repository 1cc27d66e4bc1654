import { causeOf } from '../audit/failure.js';
import { isGap } from '../audit/generation.js';
import { hasPlainNames } from '../audit/generation-census.js';
import { cutLine, parseProgram, type CobolLine, type CobolProgram } from '../../syntax/cobol/index.js';
import { compareFiles, type Comparison } from '../../compare/index.js';
import { constantsRecordsOf } from '../../compare/constants.js';
import { verdict } from '../../compare/verdict.js';
import { proveEquivalent, type Proof } from '../../flow/index.js';
import { generateProgram, printProgram, type GeneratedProgram } from '../../generate/index.js';
import {
  externalNameOf,
  finding,
  type Finding,
  type Generable,
  type Repository,
} from '../../design/model/index.js';
import { adviceOn, badNames, conflictOf, holdAgainst } from './comparing.js';
import { unpack } from './copies.js';
import { awakenings } from './dormant.js';
import type { Evidence } from './examine.js';
import type { Change, Conflict, Options, ProgramStanding } from './types.js';

/** The COBOL that a migration gives for one program, and how it stands to production's. */
export interface Output {
  entity: Generable;
  name: string;
  /** Columns 1-80. */
  lines: string[];
  /** False when part of it could not be generated, or when it uses a name that it lacks. */
  complete: boolean;
  /** The generator's. */
  findings: Finding[];
  /** One for each of production's files of this program. */
  comparisons: { file: string; comparison: Comparison }[];
}

const printed = ({ sequence, text, tag }: CobolLine): string =>
  (sequence.padEnd(6) + text.padEnd(66) + tag).trimEnd();

/** What the proof of one program adds to the account of a migration. */
export interface Proved {
  programs: ProgramStanding[];
  changes: Change[];
  conflicts: Conflict[];
}

/**
 * Generates one program of the migrated design, and holds it against its files in production. `repository` holds the
 * plan's design, or that design as it reads back from its file.
 */
export function proveProgram(
  entity: Generable,
  repository: Repository,
  files: readonly Evidence[],
  options: Options,
): { output: Output; proved: Proved } {
  const prover = new Prover(options);
  const output = prover.output(entity, repository, files);
  const { programs, changes, conflicts } = prover;
  return { output, proved: { programs, changes, conflicts } };
}

class Prover {
  readonly programs: ProgramStanding[] = [];
  readonly changes: Change[] = [];
  readonly conflicts: Conflict[] = [];

  constructor(private readonly options: Options) {}

  output(entity: Generable, repository: Repository, files: readonly Evidence[]): Output {
    const { code } = entity;
    const output: Output = {
      entity,
      name: externalNameOf(entity),
      lines: [],
      complete: false,
      findings: [],
      comparisons: [],
    };
    const [first] = files;
    try {
      if (first?.foreign && !first.failure && !this.options.replaceSkeleton) return this.keep(output, files);
      const generated = generateProgram(entity, repository, { settings: this.options.settings });
      output.lines = printProgram(generated);
      output.findings = generated.findings;
      // What is proved is what is printed, column for column.
      const lines = output.lines.map((text, index) => cutLine(text, index + 1));
      const asPrinted = {
        ...generated,
        lines: generated.lines.map((line, index) => ({ ...line, text: lines[index]?.text ?? '' })),
      };
      let parsed: CobolProgram | undefined;
      const program = (): CobolProgram =>
        (parsed ??= parseProgram(output.name, lines, { copybooks: this.options.copybooks }));
      output.complete = this.isWhole(asPrinted, program, first, entity.at);
      output.comparisons = files.map((evidence) => ({
        file: evidence.file,
        comparison: this.compare(
          asPrinted,
          generated.findings.some(isGap) ? undefined : program,
          evidence,
          first as Evidence,
        ),
      }));
    } catch (error) {
      output.complete = false;
      output.findings = [finding('cannot-generate', 'error', code, code, entity.at, causeOf(error))];
      this.conflict(code, first ?? entity.at, `${code} could not be generated and proved. ${causeOf(error)}`);
    }
    if (!first)
      this.programs.push({
        name: output.name,
        code,
        file: entity.at.file,
        before: 'none',
        againstProduction: 'none',
      });
    for (const [rank, { name, file, before }] of files.entries())
      this.programs.push({
        name,
        code,
        file,
        before,
        againstProduction: output.comparisons[rank]?.comparison.status ?? 'unverified',
      });
    return output;
  }

  private isWhole(
    { code, externalName, findings, lines: origins }: GeneratedProgram,
    program: () => CobolProgram,
    production: Evidence | undefined,
    definition: { file: string; line: number },
  ): boolean {
    const incomplete = `Its COBOL is written as ${externalName}.cbl.incomplete.`;
    const gap = findings.find(isGap);
    if (gap) this.conflict(code, gap, `${code} could not be generated whole. ${gap.message} ${incomplete}`);
    const [bad, ...others] = gap || hasPlainNames(origins) ? [] : badNames(program());
    if (bad) {
      const more =
        others.length > 0
          ? ` ${others.length} more ${others.length === 1 ? 'name is' : 'names are'} undefined or ambiguous.`
          : '';
      const { copybooks } = this.options;
      const isInherited =
        production &&
        badNames(parseProgram(production.file, unpack(production.packed), { copybooks })).some(
          ({ name }) => name === bad.name,
        );
      const source = isInherited
        ? ` ${production.file} has the same fault: look for a later version of it, or correct the design.`
        : '';
      this.conflict(
        code,
        origins[bad.line - 1]?.origin ?? production ?? definition,
        `${code} would not compile. ${bad.message}${more}${source} ${incomplete}`,
      );
    }
    return !gap && !bad;
  }

  /** `whole` parses the output, unless part of it could not be generated. */
  private compare(
    generated: GeneratedProgram,
    whole: (() => CobolProgram) | undefined,
    evidence: Evidence,
    first: Evidence,
  ): Comparison {
    const { code } = generated;
    const { file, foreign, failure } = evidence;
    const lines = unpack(evidence.packed);
    const comparison = holdAgainst(lines, generated, foreign, this.options);
    const proof =
      whole && comparison.status !== 'drifted' ? this.prove(generated, whole, file, lines) : undefined;
    if (foreign && evidence === first)
      this.note(
        code,
        evidence,
        `${code} is regenerated on repac's skeleton. Its callers must pass repac's communication area, and an edit of the old skeleton is not carried over.`,
      );
    // What the comparison could not see, such as a copybook that both programs call, the proof has covered.
    if (proof?.proved)
      return verdict(
        comparison.differences.filter(({ unverified }) => !unverified),
        comparison.lines,
      );

    const held = new Map(evidence.held);
    const open = comparison.differences.filter(({ drift, unverified }) => drift || unverified);
    if (failure) this.conflict(code, evidence, failure);
    const woken = awakenings(code, file, evidence.dormant, failure ? [] : open, evidence.edited);
    for (const conflict of woken.conflicts) this.conflicts.push(conflict);
    for (const difference of woken.others) {
      const name = held.get(difference.line);
      const advice =
        evidence !== first
          ? `The design follows ${first.file}, another file of this program.`
          : name !== undefined
            ? `It is left out with another edit that touches ${name}: settle them together.`
            : adviceOn(difference, this.options.resolve !== undefined);
      this.conflicts.push(conflictOf(code, file, difference, advice));
    }
    if (!failure && open.length === 0) {
      const line = lines[proof?.first?.first ?? 0]?.number ?? 1;
      this.conflict(
        code,
        { file, line },
        `${code} is not proved to do what production does. ${proof?.reason ?? 'Test it again.'}`,
      );
    }
    return comparison.status === 'drifted' ? comparison : { ...comparison, status: 'unverified' };
  }

  /** The comparison explains differences one by one. The last word is the equivalence check's, on the two whole programs. */
  private prove(
    output: GeneratedProgram,
    parsed: () => CobolProgram,
    file: string,
    lines: CobolLine[],
  ): Proof {
    if (
      lines.length === output.lines.length &&
      lines.every(({ text }, index) => text === output.lines[index]?.text)
    )
      return { proved: true };
    const production = parseProgram(file, lines, { copybooks: this.options.copybooks });
    return proveEquivalent(production, parsed(), { unreadValues: constantsRecordsOf(production) });
  }

  /** A program on another skeleton has callers that expect its communication area, so its own COBOL stays. */
  private keep(output: Output, files: readonly Evidence[]): Output {
    const { code } = output.entity;
    const first = files[0] as Evidence;
    const lines = unpack(first.packed);
    const comparisons = files.map(({ file, packed }) => ({
      file,
      comparison: compareFiles(lines, unpack(packed)),
    }));
    this.note(
      code,
      first,
      `${code} stands on a skeleton that repac does not generate, so cobol/ holds production's own COBOL. Its design is repaired, and generates on repac's skeleton: use --replace-skeleton to get that.`,
    );
    for (const { title } of first.dormant)
      this.note(
        code,
        first,
        `${title} does not run in that COBOL. Generate ${code} from the repaired design to run it again.`,
      );
    for (const conflict of first.conflicts) this.conflicts.push(conflict);
    for (const [rank, evidence] of files.entries()) {
      const { name, file, before } = evidence;
      const againstProduction = comparisons[rank]?.comparison.status ?? 'unverified';
      this.programs.push({ name, code, file, before, againstProduction, kept: true });
      if (againstProduction === 'drifted' || againstProduction === 'unverified')
        this.conflict(
          code,
          evidence,
          `This file differs from ${first.file}, another file of this program, which is kept.`,
        );
    }
    return { ...output, name: first.name, lines: lines.map(printed), complete: true, comparisons };
  }

  private conflict(entity: string, { file, line }: { file: string; line: number }, reason: string): void {
    this.conflicts.push({ entity, file, line, reason, cobol: [], generated: [] });
  }

  private note(entity: string, { file, line }: Evidence, message: string): void {
    this.changes.push({ kind: 'skeleton', entity, subject: entity, file, line, message });
  }
}
