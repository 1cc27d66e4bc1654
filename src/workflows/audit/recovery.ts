import { createHash } from 'node:crypto';
import { generateProgram, type GeneratedProgram } from '../../generate/index.js';
import { parseProgram } from '../../syntax/cobol/index.js';
import { readExport, writeExport } from '../../syntax/export/index.js';
import { finding, Repository, type Design, type Finding, type Settings } from '../../design/model/index.js';
import { identify, mergeRecoveries, recoverWhole, type Recovery } from '../../recover/index.js';
import { findMacros, type FoundMacros } from '../../recover/macros/index.js';
import { applySettings } from '../../rules/index.js';
import { causeOf } from './failure.js';
import { inOrder } from './findings.js';
import type { SourceProgram } from './inputs.js';
import { programName } from './names.js';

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

/** Plain data, so that it can cross threads. `digest` is that of the text which the proof was made on. */
interface Outcome {
  recovery: Recovery;
  program: RecoveredProgram;
  digest: string;
}

function digestOf({ lines }: GeneratedProgram): string {
  return createHash('sha1')
    .update(lines.map(({ text }) => text).join('\n'))
    .digest('base64');
}

function notProved(
  { entity }: Recovery,
  { name, file }: RecoveredProgram,
  line: number,
  reason: string,
): Finding {
  const message = `The recovered design is not proved to give ${name} back, so keep its COBOL. ${reason}`;
  return finding('unrecovered-code', 'error', entity.code, name, { file, line }, message);
}

function recoverOne({ file, lines }: SourceProgram, settings: Settings): Outcome {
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
  if (!proof.proved) findings.push(notProved(recovery, program, proof.line, proof.reason));
  return { recovery: { ...recovery, findings }, program, digest: digestOf(generated) };
}

/** The digests of the programs that a design generates once it is written as an export and read again. */
function digestsAsWritten(design: Design, settings: Settings): Set<string> {
  const repository = new Repository(readExport([{ file: 'the design', lines: writeExport(design) }]).design);
  const digests = new Set<string>();
  for (const entity of repository.generables()) {
    const generated = generateProgram(entity, repository, { settings });
    if (!generated.findings.some(({ severity }) => severity === 'error')) digests.add(digestOf(generated));
  }
  return digests;
}

/** Recovers programs one at a time, edits included, into one design, and proves each. */
export class Recoverer {
  private readonly outcomes: Outcome[] = [];
  private readonly leftOut: RecoveredDesign['leftOut'] = [];

  constructor(private readonly settings: Settings) {}

  add(source: SourceProgram): void {
    const { file, lines, cutOff } = source;
    const leaveOut = (failed: boolean, reason: string): void =>
      void this.leftOut.push({ name: programName(file, lines), file, failed, reason });
    try {
      if (!identify(lines, this.settings)) leaveOut(false, 'Pacbase did not generate it.');
      else if (cutOff) leaveOut(true, 'Its end is missing.');
      else this.outcomes.push(recoverOne(source, this.settings));
    } catch (error) {
      leaveOut(true, causeOf(error));
    }
  }

  finish({ macros = false }: RecoveryOptions = {}): RecoveredDesign {
    const { outcomes, settings, leftOut } = this;
    const merged = mergeRecoveries(outcomes.map(({ recovery }) => recovery));
    const found = macros ? findMacros(merged, settings) : undefined;
    const design = found?.design ?? merged;
    const findings = [...outcomes.flatMap(({ recovery }) => recovery.findings), ...(found?.findings ?? [])];
    // Each proof was made on one program's own design. What the user gets is the text of the whole.
    const written = outcomes.length > 0 ? digestsAsWritten(design, settings) : new Set();
    const programs = outcomes.map(({ recovery, program, digest }) => {
      if (!program.proved || written.has(digest)) return program;
      const reason = 'It comes out otherwise from the design as written. Try recovering it by itself.';
      findings.push(notProved(recovery, program, recovery.entity.at.line, reason));
      return { ...program, proved: false };
    });
    return {
      design,
      findings: inOrder(applySettings(findings, settings)),
      programs,
      leftOut,
      ...(found && { macros: found.macros }),
    };
  }
}
