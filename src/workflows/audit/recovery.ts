import { createHash } from 'node:crypto';
import { generateProgram, type GeneratedProgram } from '../../generate/index.js';
import { parseProgram } from '../../syntax/cobol/index.js';
import { readExport, writeExport } from '../../syntax/export/index.js';
import {
  finding,
  Repository,
  type Design,
  type Finding,
  type Generable,
  type Settings,
} from '../../design/model/index.js';
import { identify, mergeRecoveries, recoverWhole } from '../../recover/index.js';
import { findMacros, type FoundMacros } from '../../recover/macros/index.js';
import { applySettings } from '../../rules/index.js';
import { causeOf } from './failure.js';
import { inOrder } from './findings.js';
import type { SourceProgram } from './inputs.js';
import { programName } from './names.js';
import { packRecovery, unpackRecoveries, type PackedRecovery } from './recovery/packed.js';

export interface RecoveredProgram {
  name: string;
  file: string;
  /** Whether the design is proved to generate a program that does the same. */
  proved: boolean;
  /** `raw` counts the lines that no design explains, and that were kept as they stand. */
  lines: { total: number; raw: number };
}

export interface RecoveredDesign {
  design: Design;
  findings: Finding[];
  programs: RecoveredProgram[];
  /** The programs that are not in the design. `failed` is false for COBOL that Pacbase did not generate. */
  leftOut: { name: string; file: string; failed: boolean; reason: string }[];
  /** The Macros that were found, when they were looked for. */
  macros?: FoundMacros['macros'];
}

export interface RecoveryOptions {
  /** True to write the lines that programs share as Macros. */
  macros?: boolean | undefined;
}

/** `digest` is that of the text which the proof was made on. */
interface Recovered {
  recovery: PackedRecovery;
  findings: Finding[];
  program: RecoveredProgram;
  digest: string;
}

/** What became of one program. It is plain data, so that it can cross threads. */
export type RecoveryOutcome = Recovered | RecoveredDesign['leftOut'][number];

/** The design of all the programs, before it is held against them. */
export type MergedDesign = Omit<RecoveredDesign, 'programs'>;

function digestOf({ lines }: GeneratedProgram): string {
  return createHash('sha1')
    .update(lines.map(({ text }) => text).join('\n'))
    .digest('base64');
}

function notProved(code: string, { name, file }: RecoveredProgram, line: number, reason: string): Finding {
  const message = `The recovered design is not proved to give ${name} back, so keep its COBOL. ${reason}`;
  return finding('unrecovered-code', 'error', code, name, { file, line }, message);
}

function recoverOne({ file, lines }: SourceProgram, settings: Settings): Recovered {
  const { recovery, generated, proof } = recoverWhole(parseProgram(file, lines), settings);
  const raw = (recovery.raw ?? []).reduce((sum, { first, last }) => sum + last - first + 1, 0);
  const program = {
    name: programName(file, lines),
    file,
    proved: proof.proved,
    lines: { total: lines.length, raw },
  };
  // What repac's own skeleton lacks says nothing of a program that stands on another.
  const ofGenerator = generated.findings.filter(
    ({ severity }) => recovery.skeletonRecognised || severity === 'error',
  );
  const findings = [...recovery.findings, ...ofGenerator];
  if (!proof.proved) findings.push(notProved(recovery.entity.code, program, proof.line, proof.reason));
  return { recovery: packRecovery(recovery), findings, program, digest: digestOf(generated) };
}

/** Recovers one program, edits included, and proves it on its own design. It never throws. */
export function recoverSource(source: SourceProgram, settings: Settings): RecoveryOutcome {
  const { file, lines, cutOff } = source;
  const leftOut = (failed: boolean, reason: string): RecoveryOutcome => ({
    name: programName(file, lines),
    file,
    failed,
    reason,
  });
  try {
    if (!identify(lines, settings)) return leftOut(false, 'Pacbase did not generate it.');
    return cutOff ? leftOut(true, 'Its end is missing.') : recoverOne(source, settings);
  } catch (error) {
    return leftOut(true, causeOf(error));
  }
}

/** `repository` holds the design as it reads back from its text. Undefined for a program that it cannot generate. */
export function digestAsWritten(
  entity: Generable,
  repository: Repository,
  settings: Settings,
): string | undefined {
  const generated = generateProgram(entity, repository, { settings });
  return generated.findings.some(({ severity }) => severity === 'error') ? undefined : digestOf(generated);
}

/** A copy whose -P lines are all unpacked. */
function whole(design: Design): Design {
  return {
    ...design,
    programs: design.programs.map((program) => ({ ...program })),
    components: design.components.map((component) => ({ ...component })),
  };
}

/** Makes one design of programs that are recovered one at a time, and proves each. */
export class Recoverer {
  private readonly recovered: Recovered[] = [];
  private readonly leftOut: RecoveredDesign['leftOut'] = [];

  constructor(private readonly settings: Settings) {}

  add(source: SourceProgram): void {
    this.take(recoverSource(source, this.settings));
  }

  take(outcome: RecoveryOutcome): void {
    if ('recovery' in outcome) this.recovered.push(outcome);
    else this.leftOut.push(outcome);
  }

  /** Merges and proves, all in this thread. */
  finish(options: RecoveryOptions = {}): RecoveredDesign {
    const merged = this.merge(options);
    const design = whole(merged.design);
    const lines = this.recovered.length > 0 ? writeExport(design) : [];
    const repository = new Repository(readExport([{ file: 'the design', lines }]).design);
    const digests = repository
      .generables()
      .map((entity) => digestAsWritten(entity, repository, this.settings));
    return this.prove({ ...merged, design }, digests);
  }

  /** In the design that it gives, a program's -P lines are unpacked each time that they are read. */
  merge({ macros = false }: RecoveryOptions = {}): MergedDesign {
    const { recovered, settings, leftOut } = this;
    const recoveries = recovered.map(({ recovery }) => recovery);
    const merged = mergeRecoveries(
      unpackRecoveries(recoveries),
      recoveries.map(({ library }) => library),
    );
    // The search needs all -P lines at once.
    const found = macros ? findMacros(whole(merged), settings) : undefined;
    return {
      design: found?.design ?? merged,
      findings: [...recovered.flatMap(({ findings }) => findings), ...(found?.findings ?? [])],
      leftOut,
      ...(found && { macros: found.macros }),
    };
  }

  /**
   * Each proof was made on one program's own design, and what the user gets is the text of the whole. `digests` has
   * `digestAsWritten` of each of its programs.
   */
  prove(
    { design, findings: ofMerge, ...rest }: MergedDesign,
    digests: Iterable<string | undefined>,
  ): RecoveredDesign {
    const written = new Set(digests);
    const findings = [...ofMerge];
    const programs = this.recovered.map(({ recovery, program, digest }) => {
      if (!program.proved || written.has(digest)) return program;
      const reason = 'It comes out otherwise from the design as written. Try recovering it by itself.';
      findings.push(notProved(recovery.code, program, recovery.at.line, reason));
      return { ...program, proved: false };
    });
    return { design, findings: inOrder(applySettings(findings, this.settings)), programs, ...rest };
  }
}
