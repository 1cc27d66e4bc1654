import { createHash } from 'node:crypto';
import { parseProgram, type CobolLine } from '../../syntax/cobol/index.js';
import { splitPrograms } from '../../syntax/cobol/members.js';
import type { LazyDesign } from '../../syntax/export/deferred.js';
import { generateProgram, type GeneratedProgram } from '../../generate/index.js';
import {
  externalNameOf,
  finding,
  Repository,
  type Finding,
  type Generable,
  type Settings,
} from '../../design/model/index.js';
import { identify, recoverProgram, type Identity, type Recovery } from '../../recover/index.js';
import type { InputResult, ProgramResult } from '../../report/result.js';
import { sharingExpansion } from '../../design/macros/macros.js';
import { isBusinessComponent } from '../../design/components/services.js';
import uncalledMethod from '../../rules/checks/services/uncalled-extraction-method.js';
import { checkDesign, checkProgram } from '../../rules/index.js';
import { describeDesign } from './describe.js';
import { causeOf } from './failure.js';
import { withoutRepeats } from './findings.js';
import { isGap } from './generation.js';
import type { Reading } from './inputs.js';
import { programName } from './names.js';
import { Designs } from './pairing.js';
import { isCloser, regenerate, regenerateRecovered, type Regeneration } from './regenerate.js';
import { unknownToDesign, methodsOf } from './services.js';

/** All that one program adds to an audit. It is plain data, which crosses threads and goes into the cache. */
export interface ProgramAudit {
  result: ProgramResult;
  /** The first line of the program in its file. */
  line: number;
  findings: Finding[];
  /** Of the rules on the export's entity. Other programs can give the same, on a Macro that they share. */
  ofRules?: Finding[];
  /** Of the reader, on the entity's deferred records. */
  ofReader?: Finding[];
  /** The keys of the export's entities that it could have stood for. */
  consulted?: string[];
  /** The key of the export's entity that this COBOL stands for. */
  paired?: string;
  /** The extraction methods that the COBOL calls or names. */
  methods?: string[];
  /** Tells two copies of a program from two versions. */
  digest?: string;
  /** Set when an exception stopped the work on it. */
  aborted?: true;
}

export interface FileAudit {
  input: InputResult;
  findings: Finding[];
  programs: ProgramAudit[];
}

const NOT_GENERATED = 'It has neither the constants nor the skeleton of a Pacbase program.';

function digestOf(lines: readonly CobolLine[]): string {
  return createHash('sha1')
    .update(lines.map(({ text }) => text).join('\n'))
    .digest('base64');
}

/** Whether most of what the design generates is there, so that a comparison tells something. */
function resembles(lines: readonly CobolLine[], generated: GeneratedProgram): boolean {
  const present = new Set(lines.map(({ text }) => text.trim()));
  return generated.lines.filter(({ text }) => present.has(text.trim())).length * 2 > generated.lines.length;
}

function incompleteness({ findings }: GeneratedProgram): string | undefined {
  const gap = findings.find(isGap);
  return gap && `It could not be generated whole. ${gap.message}`;
}

/** A program that could not be generated whole is never called free of drift. */
function verdictOf({
  generated,
  comparison,
}: Regeneration): Pick<ProgramResult, 'status' | 'lines' | 'differences' | 'reason'> {
  const reason = incompleteness(generated);
  if (!reason) return comparison;
  return { ...comparison, status: comparison.status === 'drifted' ? 'drifted' : 'failed', reason };
}

function unjudged(name: string, file: string, status: ProgramResult['status'], total: number): ProgramResult {
  return { name, file, design: null, status, lines: { total, matched: 0 }, differences: [] };
}

/** Audits one program at a time against the design of the exports, and remembers nothing of it. */
export class Auditor {
  private readonly designs: Designs;

  /** `lazy` is where the repository's design comes from, when its -P records were deferred. */
  constructor(
    private readonly repository: Repository,
    private readonly settings: Settings,
    private readonly lazy?: LazyDesign,
  ) {
    this.designs = new Designs(repository);
  }

  file({ input, source, findings }: Reading): FileAudit {
    const programs = source && input.kind === 'cobol' ? splitPrograms(source) : [];
    return { input, findings, programs: programs.map((lines) => this.program(input.file, lines)) };
  }

  program(file: string, lines: CobolLine[]): ProgramAudit {
    const result = unjudged('', file, 'not-pacbase', lines.length);
    const audit: ProgramAudit = { result, line: lines[0]?.number ?? 1, findings: [] };
    return guarded(audit, () => {
      result.name = programName(file, lines);
      const identity = identify(lines, this.settings);
      if (!identity) return this.foreign(audit, lines);
      audit.digest = digestOf(lines);
      const entity = this.closest(this.candidates(audit, identity), lines);
      if (entity) this.againstExport(audit, lines, entity);
      else this.againstItself(audit, lines, identity);
    });
  }

  /** An entity that no COBOL stands for is generated all the same, since that can fail. */
  designOnly(key: string): ProgramAudit {
    const entity = this.designs.byKey.get(key) as Generable;
    const result = unjudged(externalNameOf(entity), entity.at.file, 'design-only', 0);
    const audit: ProgramAudit = { result, line: entity.at.line, findings: [] };
    return guarded(audit, () =>
      sharingExpansion(entity, this.repository.scope(entity.library), () => {
        this.check(audit, entity);
        const generated = generateProgram(entity, this.repository, { settings: this.settings });
        const reason = incompleteness(generated);
        if (reason) result.reason = reason;
        audit.findings = generated.findings;
      }),
    );
  }

  private candidates(audit: ProgramAudit, identity: Identity): Generable[] {
    const candidates = this.designs.candidates(identity);
    audit.consulted = candidates.map((entity) => this.designs.keyOf(entity));
    return candidates;
  }

  /** All that is said of an entity of the export without its COBOL. */
  private check(audit: ProgramAudit, entity: Generable): void {
    const { repository, settings } = this;
    audit.result.design = 'export';
    const reading = this.lazy?.readingOf(entity);
    if (reading?.refusal) throw reading.refusal;
    if (reading) audit.ofReader = reading.findings;
    Object.assign(audit.result, describeDesign(entity, repository.scope(entity.library)));
    audit.ofRules = checkProgram(entity, repository, settings);
  }

  private closest(candidates: Generable[], lines: CobolLine[]): Generable | undefined {
    if (candidates.length < 2) return candidates[0];
    return candidates
      .map((entity) => ({ entity, ...regenerate(lines, entity, this.repository, this.settings) }))
      .reduce((best, other) => (isCloser(other, best) ? other : best)).entity;
  }

  private againstExport(audit: ProgramAudit, lines: CobolLine[], entity: Generable): void {
    const scope = this.repository.scope(entity.library);
    audit.paired = this.designs.keyOf(entity);
    const regeneration = sharingExpansion(entity, scope, () => {
      this.check(audit, entity);
      return regenerate(lines, entity, this.repository, this.settings);
    });
    Object.assign(audit.result, verdictOf(regeneration));
    audit.findings.push(...regeneration.generated.findings);
    if (!isBusinessComponent(entity) || regeneration.comparison.status === 'identical') return;
    // Production can hold a service that the export has lost or never had.
    const { design, findings } = this.recover(audit.result.file, lines);
    const recovered = new Repository(design);
    const ofCobol = [...checkDesign(recovered, this.settings, { recovered: true }), ...findings];
    audit.findings.push(...unknownToDesign(ofCobol, entity, scope));
    audit.methods = methodsOf(recovered);
  }

  private againstItself(audit: ProgramAudit, lines: CobolLine[], { code, library }: Identity): void {
    const { settings } = this;
    Object.assign(audit.result, { code }, library !== '' && { library });
    const recovery = this.recover(audit.result.file, lines);
    const { design, entity, findings } = recovery;
    const repository = new Repository(design);
    const scope = repository.scope(entity.library);
    Object.assign(audit.result, { design: 'recovered' }, describeDesign(entity, scope));
    const [{ generated, comparison }, ofRules] = sharingExpansion(
      entity,
      scope,
      () =>
        [
          regenerateRecovered(lines, recovery, repository, settings, true),
          checkDesign(repository, settings, { recovered: true }),
        ] as const,
    );
    Object.assign(audit.result, verdictOf({ generated, comparison }));
    audit.findings = [...findings, ...ofRules, ...withoutRepeats(generated.findings, ofRules)];
    if (!isBusinessComponent(entity)) return;
    // Whether another component calls a method is known only at the end of the run.
    audit.methods = methodsOf(repository);
    for (const { entity: segment, subject, at, message } of uncalledMethod.check(repository))
      audit.findings.push(
        finding(uncalledMethod.name, uncalledMethod.severity, segment, subject, at, message),
      );
  }

  /** COBOL without Pacbase's marks is of no concern, unless it has taken the place of a generated program. */
  private foreign(audit: ProgramAudit, lines: CobolLine[]): void {
    const { name, file } = audit.result;
    const [entity] = this.candidates(audit, { code: '', externalName: name, library: '' });
    if (entity && resembles(lines, generateProgram(entity, this.repository, { settings: this.settings })))
      return this.againstExport(audit, lines, entity);
    audit.result.reason = NOT_GENERATED;
    if (!entity) return;
    const message =
      `${name} has a design in the export, but this COBOL was not generated from it. ` +
      'Regenerating would replace it: find out which of the two runs in production.';
    audit.findings.push(
      finding('replaced-program', 'error', entity.code, name, { file, line: audit.line }, message),
    );
    Object.assign(audit.result, { code: entity.code, reason: message });
  }

  private recover(file: string, lines: CobolLine[]): Recovery {
    return recoverProgram(parseProgram(file, lines), { edits: 'leave', settings: this.settings });
  }
}

/** An exception fails its program, and never the run. */
function guarded(audit: ProgramAudit, work: () => void): ProgramAudit {
  try {
    work();
  } catch (error) {
    const { result } = audit;
    Object.assign(result, { status: 'failed', differences: [], reason: causeOf(error) });
    result.lines = { total: result.lines.total, matched: 0 };
    audit.aborted = true;
  }
  return audit;
}
