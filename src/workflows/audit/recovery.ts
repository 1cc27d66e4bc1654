import { parseProgram } from '../../syntax/cobol/index.js';
import { finding, Repository, type Design, type Finding, type Settings } from '../../design/model/index.js';
import { identify, mergeRecoveries, recoverProgram, type Recovery } from '../../recover/index.js';
import { applySettings } from '../../rules/index.js';
import { causeOf } from './failure.js';
import { inOrder } from './findings.js';
import type { SourceProgram } from './inputs.js';
import { programName } from './names.js';
import { regenerateRecovered } from './regenerate.js';

export interface RecoveredDesign {
  design: Design;
  findings: Finding[];
  /** The programs that are not in the design. `failed` is false for COBOL that Pacbase did not generate. */
  leftOut: { name: string; file: string; failed: boolean; reason: string }[];
}

/** Where the COBOL does something that its recovered design does not give back, as after an edit of the skeleton. */
function lossesOf({ file, lines }: SourceProgram, recovery: Recovery, settings: Settings): Finding[] {
  const { generated, comparison } = regenerateRecovered(
    lines,
    recovery,
    new Repository(recovery.design),
    settings,
  );
  const losses = comparison.differences
    .filter(({ drift, class: kind }) => drift || kind === 'unrecognised-skeleton')
    .map(({ drift, place, line, explanation }) => {
      const message = `The recovered design does not give ${drift ? 'this' : 'the skeleton'} back. ${explanation}`;
      return finding('unrecovered-code', 'warning', generated.code, place, { file, line }, message);
    });
  return [...generated.findings, ...losses];
}

/** Recovers programs one at a time, edits included, into one design. */
export class Recoverer {
  private readonly recoveries: Recovery[] = [];
  private readonly leftOut: RecoveredDesign['leftOut'] = [];

  constructor(private readonly settings: Settings) {}

  add({ file, lines }: SourceProgram): void {
    const leaveOut = (failed: boolean, reason: string): void =>
      void this.leftOut.push({ name: programName(file, lines), file, failed, reason });
    try {
      if (!identify(lines, this.settings)) return leaveOut(false, 'Pacbase did not generate it.');
      const recovery = recoverProgram(parseProgram(file, lines), { edits: 'keep', settings: this.settings });
      const losses = lossesOf({ file, lines }, recovery, this.settings);
      this.recoveries.push({ ...recovery, findings: [...recovery.findings, ...losses] });
    } catch (error) {
      leaveOut(true, causeOf(error));
    }
  }

  finish(): RecoveredDesign {
    const design = mergeRecoveries(this.recoveries);
    const findings = this.recoveries.flatMap((recovery) => recovery.findings);
    return { design, findings: inOrder(applySettings(findings, this.settings)), leftOut: this.leftOut };
  }
}
