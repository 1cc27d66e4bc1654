import type { Baseline } from '../../compare/baseline.js';
import { ChangeGrouper } from '../../compare/group.js';
import type { Difference } from '../../compare/types.js';
import { remark } from '../../compare/verdict.js';
import { finding, type Finding, type Settings } from '../../design/model/index.js';
import type { AuditTotals, InputResult, ProgramResult } from '../../report/result.js';
import { Tally } from '../../report/summary.js';
import { applySettings, distinctFindings } from '../../rules/index.js';
import type { ProgramAudit } from './auditor.js';
import { inOrder, withoutRepeats } from './findings.js';
import { withEachMemberOnce } from './members.js';
import { methodKey, UNCALLED_RULE } from './services.js';

/** What the exports add to an audit, whatever the COBOL. */
export interface DesignAudit {
  /** The entities that yield COBOL, in order. */
  keys: string[];
  findings: Finding[];
  /** The extraction methods that its components call or name. */
  methods: string[];
  /** What stopped the rules, when something did. */
  failure?: string;
}

export interface RunOptions {
  settings: Settings;
  /** What it holds is marked `accepted`. */
  baseline?: Baseline | undefined;
  /** Receives all drift and all findings. */
  record?: Baseline | undefined;
  /** True when an export is among the inputs, so that every program should have its design there. */
  hasExport?: boolean;
  /** True when a design that has no COBOL is drift. */
  complete?: boolean | undefined;
}

/** A baseline has no line of its own for a program that could not be verified, so it holds it as a finding. */
function failureOf({ name, file, reason = '' }: ProgramResult): Finding {
  return finding('failed-program', 'error', name, '', { file, line: 0 }, reason);
}

function withoutDesign({ result: { name, file, code = name }, line }: ProgramAudit): Finding {
  const message =
    `${name} has no design in the export, so an edit of it could go unseen. ` +
    'Export its design, or rebuild one with repac recover.';
  return finding('missing-design', 'warning', code, name, { file, line }, message);
}

function withoutCobol({ result: { name }, line }: ProgramAudit): Difference {
  const explanation = `${name} has a design, but no COBOL among the inputs. Add its COBOL, or take the design out of the export.`;
  return remark('missing-program', 'drift', line, explanation, []);
}

/** Adds up the programs of one audit, which come in order and are not kept. */
export class AuditRun {
  /** The failed programs that no baseline accepts. */
  failed = 0;
  /** What was wrong with the records that were read late, for the caller to add to those of the other readers. */
  readonly ofReaders: Finding[] = [];
  private readonly ofRules: Finding[] = [];
  private readonly tally = new Tally();
  private readonly grouper = new ChangeGrouper();
  private readonly findings: Finding[] = [];
  private readonly paired = new Set<string>();
  private readonly methods = new Set<string>();
  private readonly firstCopies = new Map<string, { file: string; digest: string }>();

  constructor(private readonly options: RunOptions) {}

  /** Takes the next program, and gives its result as it is to be reported. */
  add(audit: ProgramAudit): ProgramResult {
    const { baseline, record, hasExport, complete } = this.options;
    const { name, status, design } = audit.result;
    const differences =
      complete && status === 'design-only' ? [withoutCobol(audit)] : audit.result.differences;
    record?.recordDifferences(name, differences);
    const result: ProgramResult = {
      ...audit.result,
      differences: baseline ? this.accept(audit, differences, baseline) : differences,
    };
    if (hasExport && design === 'recovered') this.findings.push(withoutDesign(audit));
    if (status === 'failed') {
      record?.recordFindings([failureOf(result)]);
      if (baseline?.acceptFindings([failureOf(result)])[0]?.accepted) result.accepted = true;
      else this.failed++;
    }
    this.tally.add(result);
    this.grouper.add(name, result.differences);
    for (const finding of audit.findings) this.findings.push(finding);
    for (const finding of audit.ofRules ?? []) this.ofRules.push(finding);
    for (const finding of audit.ofReader ?? []) this.ofReaders.push(finding);
    for (const method of audit.methods ?? []) this.methods.add(method);
    if (audit.paired !== undefined) this.paired.add(audit.paired);
    this.noteCopy(audit);
    return result;
  }

  /** Of these entities, those that no COBOL has stood for so far. */
  unpaired(keys: readonly string[]): string[] {
    return keys.filter((key) => !this.paired.has(key));
  }

  finish(design: DesignAudit, inputs: InputResult[], ofReaders: readonly Finding[]): AuditTotals {
    const { settings, baseline, record } = this.options;
    for (const method of design.methods) this.methods.add(method);
    const ofRules = distinctFindings([...design.findings, ...this.ofRules]);
    const all = [...ofRules, ...withoutRepeats(withEachMemberOnce(this.findings), ofRules), ...ofReaders];
    const distinct = inOrder(applySettings(this.withoutCalledMethods(all), settings));
    record?.recordFindings(distinct);
    const findings = baseline?.acceptFindings(distinct) ?? distinct;
    return {
      findings,
      changes: this.grouper.changes(),
      inputs,
      summary: this.tally.summary(findings, inputs),
    };
  }

  /** A difference that only repeats a finding is accepted with that finding. */
  private accept(audit: ProgramAudit, differences: readonly Difference[], baseline: Baseline): Difference[] {
    const isRepeat = ({ class: name }: Difference): boolean =>
      name === 'not-generated' || name === 'replaced';
    const isKnown = ({ explanation }: Difference): boolean =>
      applySettings([...audit.findings, ...(audit.ofRules ?? [])], this.options.settings).some(
        (each) => each.message === explanation && baseline.holds(each),
      );
    return baseline
      .acceptDifferences(audit.result.name, differences)
      .map((difference) =>
        isRepeat(difference) && isKnown(difference) ? { ...difference, accepted: true } : difference,
      );
  }

  /** A Segment is shared: one caller anywhere in the input is enough, and so is one warning. */
  private withoutCalledMethods(findings: readonly Finding[]): Finding[] {
    const settled = new Set(this.methods);
    return findings.filter(({ rule, entity, subject }) => {
      if (rule !== UNCALLED_RULE) return true;
      const key = methodKey(entity, subject);
      return !settled.has(key) && settled.add(key);
    });
  }

  private noteCopy({ result: { name, file, code = name }, line, digest, paired = '' }: ProgramAudit): void {
    if (digest === undefined) return;
    const key = `${name} ${paired}`;
    const first = this.firstCopies.get(key);
    if (!first) return void this.firstCopies.set(key, { file, digest });
    const same = first.digest === digest;
    const message = same
      ? `${name} is also in ${first.file}, with the same code. Both are reported.`
      : `${name} is also in ${first.file}, with other code. Both are reported: find out which runs in production.`;
    this.findings.push(
      finding('duplicate-program', same ? 'info' : 'warning', code, name, { file, line }, message),
    );
  }
}
